/** Runs commands in one engine, and stops it when it passes its time or its memory. */
import type { QuickJSContext, QuickJSHandle, QuickJSRuntime } from 'quickjs-emscripten-core';
import { messageOf } from '../model/errors';
import type { Failure } from '../model/failure';
import type { GuestKind } from '../protocol/bridge';
import { applyHeadStart, COMMON_MODULES, recordHeadStart, type HeadStart } from './head-start';
import { instantiate } from './instance';
import { SANDBOX_LIMITS as LIMITS } from './limits';

/** Running code is checked far more often, so a longer gap is a machine that slept or stalled. */
const LONGEST_STEP_MS = 500;
const FIRST_MODULE = 'legacy/guest/modules';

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

const headStarts = new WeakMap<Engine, Partial<Record<GuestKind, HeadStart>>>();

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

  static async create(engine: Engine, kind: GuestKind): Promise<Machine> {
    const machine = new Machine(engine);
    const { runtime, memory } = await instantiate(engine.wasm, {
      onGrow: (grew) => (machine.starved = !grew),
      onClock() {
        if (machine.running && machine.check()) throw new Error('The add-on has been stopped.');
      },
    });
    runtime.setInterruptHandler(() => machine.running && machine.check());
    machine.boot(runtime, memory, kind);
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

  private boot(runtime: QuickJSRuntime, memory: WebAssembly.Memory, kind: GuestKind): void {
    const known = headStarts.get(this.engine) ?? {};
    const headStart = known[kind];
    if (headStart) {
      applyHeadStart(memory, headStart);
      this.context = runtime.newContext({ contextPointer: headStart.context });
      // The guest has them already, and knows each by its place in this order.
      for (const [, carryOut] of this.nativeFunctions()) runtime.hostRefs.put(carryOut);
    } else {
      known[kind] = recordHeadStart(memory, () => this.bootFromNothing(runtime, kind));
      headStarts.set(this.engine, known);
    }
    this.obey = this.context.getProp(this.context.global, '__obey');
  }

  private bootFromNothing(runtime: QuickJSRuntime, kind: GuestKind): QuickJSContext {
    const context = (this.context = runtime.newContext());
    const [native, exports] = [context.newObject(), context.newObject()];
    for (const [name, carryOut] of this.nativeFunctions())
      context.setProp(native, name, context.newFunction(name, carryOut));
    context.callFunction(this.module(FIRST_MODULE).unwrap(), context.undefined, exports).unwrap();
    context
      .callMethod(exports, 'boot', [native, context.newString(COMMON_MODULES[kind].join())])
      .unwrap();
    return context;
  }

  private nativeFunctions() {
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
    return Object.entries(functions).map(([name, carryOut]) => {
      const checked = (first?: QuickJSHandle, second?: QuickJSHandle) => {
        if (this.check()) throw new Error('The add-on has been stopped.');
        return carryOut(text(first), text(second));
      };
      return [name, checked] as const;
    });
  }
}
