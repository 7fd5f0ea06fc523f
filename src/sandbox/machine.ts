/** One QuickJS in a WebAssembly instance of its own, which is the only limit on memory that holds. */
import loader from '@jitl/quickjs-wasmfile-release-sync/emscripten-module';
import { QuickJSFFI } from '@jitl/quickjs-wasmfile-release-sync/ffi';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import { messageOf } from '../model/errors';
import type { Failure } from '../model/failure';
import { applyHeadStart, COMMON_MODULES, recordHeadStart, type HeadStart } from './head-start';
import { SANDBOX_LIMITS as LIMITS } from './limits';

const PAGE_BYTES = 65_536;
/** What the module was built to start with. */
const INITIAL_PAGES = 256;
/** Running code is checked far more often, so a longer gap is a machine that slept or stalled. */
const LONGEST_STEP_MS = 500;
const FIRST_MODULE = 'legacy/guest/modules';

/** The package's own variant loads these with `import()`, which a service worker lacks. */
const variant: QuickJSSyncVariant = {
  type: 'sync',
  importFFI: () => Promise.resolve(QuickJSFFI),
  importModuleLoader: () => Promise.resolve(loader),
};

export interface Engine {
  wasm: WebAssembly.Module;
  /** Tenon's own modules for the guest, by name. */
  runtime: Partial<Record<string, string>>;
}

/** What the guest's `Native` functions lead to. Only strings cross. */
export interface Ports {
  call(name: string, args: string): string;
  script(url: string, source?: string): { code: string; name: string };
}

interface Watch {
  onGrow(grew: boolean): void;
  /** Called whenever the engine reads the clock, as all of its loops do now and then. It may throw. */
  onClock(): void;
}

export async function createContext(wasm: WebAssembly.Module, watch?: Watch) {
  const wasmMemory = new WebAssembly.Memory({
    initial: INITIAL_PAGES,
    maximum: LIMITS.memoryBytes / PAGE_BYTES,
  });
  const grow = wasmMemory.grow.bind(wasmMemory);
  wasmMemory.grow = (pages) => {
    watch?.onGrow(false);
    const before = grow(pages);
    watch?.onGrow(true);
    return before;
  };
  const module = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, {
      wasmMemory,
      emscriptenModule: {
        // The library's own way never settles if instantiation fails.
        instantiateWasm(imports, done) {
          for (const functions of Object.values(imports)) {
            for (const [name, each] of Object.entries(functions)) {
              if (typeof each === 'function' && each.length === 0)
                functions[name] = () => (watch?.onClock(), (each as () => unknown)());
            }
          }
          const instance = new WebAssembly.Instance(wasm, imports);
          done(instance);
          return instance.exports;
        },
      },
    }),
  );
  const context = module.newRuntime({ maxStackSizeBytes: LIMITS.stackBytes }).newContext();
  return { context, memory: wasmMemory };
}

/** By the address of the last thing made before it, which shows that two engines began alike. */
const headStarts = new WeakMap<Engine, Map<number, HeadStart>>();

/** Nothing in it is ever freed: the whole instance goes when the machine does. */
export class Machine {
  /** Once set, no more of the guest's code runs. */
  failure?: Failure;
  /** The time that this turn has taken. */
  spent = 0;
  private checkedAt = 0;
  /** The allocator asks for less after a refusal, so only the last answer counts. */
  private starved = false;
  private running = false;
  private obey!: QuickJSHandle;
  private context!: QuickJSContext;
  /** To be set before the first command. */
  ports!: Ports;

  private constructor(private readonly engine: Engine) {}

  static async create(engine: Engine): Promise<Machine> {
    const machine = new Machine(engine);
    const { context, memory } = await createContext(engine.wasm, {
      onGrow: (grew) => (machine.starved = !grew),
      onClock() {
        if (machine.running && machine.check()) throw new Error('The add-on has been stopped.');
      },
    });
    machine.context = context;
    context.runtime.setInterruptHandler(() => machine.running && machine.check());
    machine.boot(memory);
    return machine;
  }

  /** The bytes that the guest's objects take now. */
  get memoryUsed(): number {
    const { context } = this;
    const usage = context.runtime
      .computeMemoryUsage()
      .consume((handle) => context.dump(handle) as { memory_used_size: number });
    return usage.memory_used_size;
  }

  /** Gives the guest its time for one turn, which may take several commands. */
  beginTurn(): void {
    this.spent = 0;
    this.checkedAt = performance.now();
  }

  /** Runs one command and the promise jobs that follow. Gives what the guest answered. */
  run(command: string): string | undefined {
    if (this.failure) return undefined;
    const { context } = this;
    let answer: string | undefined;
    this.running = true;
    try {
      const result = context
        .newString(command)
        .consume((json) => context.callFunction(this.obey, context.undefined, json));
      if (result.error && !this.check()) context.unwrapResult(result);
      if (!result.error && context.typeof(result.value) === 'string')
        answer = context.getString(result.value);
      result.dispose();
      // In batches, since a chain of short jobs never reaches the interrupt handler.
      while (!this.check() && context.runtime.hasPendingJob())
        context.runtime.executePendingJobs(100).dispose();
    } catch (error) {
      // The engine was left in the middle of something, and cannot be trusted again.
      if (!this.check()) {
        const overflow = /call stack|too much recursion/i.test(messageOf(error));
        this.failure = overflow ? { kind: 'stack' } : { kind: 'engine', detail: messageOf(error) };
      }
    }
    this.running = false;
    return answer;
  }

  /** Whether the guest has to stop. */
  private check(): boolean {
    const now = performance.now();
    this.spent += Math.min(now - this.checkedAt, LONGEST_STEP_MS);
    this.checkedAt = now;
    if (this.starved) this.failure ??= { kind: 'memory' };
    else if (this.spent > LIMITS.turnMs) this.failure ??= { kind: 'loop' };
    return !!this.failure;
  }

  private module(name: string) {
    const code = this.engine.runtime[name];
    if (typeof code !== 'string') throw new Error(`Tenon has no module ${name}.`);
    return this.context.evalCode(code, `tenon:${name}`, { type: 'global' });
  }

  private boot(memory: WebAssembly.Memory): void {
    const { context, engine } = this;
    const native = this.nativeFunctions();
    const known = headStarts.get(engine) ?? new Map<number, HeadStart>();
    const headStart = known.get(native.value);
    const begin = () => {
      const first = this.module(FIRST_MODULE).unwrap();
      const exports = context.newObject();
      context.callFunction(first, context.undefined, exports).unwrap();
      context
        .callMethod(exports, 'boot', [native, context.newString(COMMON_MODULES.join())])
        .unwrap();
    };
    if (headStart) applyHeadStart(memory, headStart);
    else headStarts.set(engine, known.set(native.value, recordHeadStart(memory, begin)));
    this.obey = context.getProp(native, 'obey');
  }

  private nativeFunctions(): QuickJSHandle {
    const { context } = this;
    const text = (handle?: QuickJSHandle) =>
      handle && context.typeof(handle) === 'string' ? context.getString(handle) : undefined;
    const functions = {
      call: (name = '', args = '') => context.newString(this.ports.call(name, args)),
      module: (name = '') => this.module(name),
      script: (url = '', source?: string) => {
        const { code, name } = this.ports.script(url, source);
        return context.evalCode(code, name, { type: 'global' });
      },
    };
    const native = context.newObject();
    for (const [name, carryOut] of Object.entries(functions)) {
      const handle = context.newFunction(name, (first, second) => {
        if (this.check()) throw new Error('The add-on has been stopped.');
        return carryOut(text(first), text(second));
      });
      context.setProp(native, name, handle);
    }
    return native;
  }
}
