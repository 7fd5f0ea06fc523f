/** One QuickJS in a WebAssembly instance of its own, which is the only limit on memory that holds. */
import loader from '@jitl/quickjs-wasmfile-release-sync/emscripten-module';
import { QuickJSFFI } from '@jitl/quickjs-wasmfile-release-sync/ffi';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import { INITIAL_PAGES, SANDBOX_LIMITS as LIMITS } from './limits';

const PAGE_BYTES = 65_536;

/** The package's own variant loads these with `import()`, which a service worker lacks. */
export const variant: QuickJSSyncVariant = {
  type: 'sync',
  importFFI: () => Promise.resolve(QuickJSFFI),
  importModuleLoader: () => Promise.resolve(loader),
};

interface Watch {
  onGrow(grew: boolean): void;
  /** Called whenever the engine reads the clock, as all of its loops do now and then. It may throw. */
  onClock(): void;
}

/** The runtime has no context yet. */
export async function instantiate(wasm: WebAssembly.Module, watch?: Watch) {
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
  return {
    runtime: module.newRuntime({ maxStackSizeBytes: LIMITS.stackBytes }),
    memory: wasmMemory,
  };
}
