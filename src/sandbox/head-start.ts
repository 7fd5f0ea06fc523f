/**
 * Readying Tenon's own code in an engine takes longer than making the engine. It is done in the
 * first one, and what that did to its memory is repeated in each later one. No add-on is known by
 * then, and each copy gets a seed of its own for `Math.random`.
 */
import type { JSContextPointer, QuickJSContext } from 'quickjs-emscripten-core';

const SHARED = [
  'legacy/guest/scope',
  'legacy/guest/console',
  'legacy/guest/inspect',
  'legacy/guest/features',
  'legacy/guest/host',
];

/** What nearly every add-on of a kind needs. As they load, none may call the host or read the clock. */
export const COMMON_MODULES = {
  bootstrap: [
    ...SHARED,
    ...['components', 'fallback', 'utils', 'import', 'lazy', 'absent', 'bootstrap-data'].map(
      (name) => `legacy/xpcom/${name}`,
    ),
    ...['legacy/guest/bootstrap', 'legacy/jsm/services'],
    ...['model/life-cycle', 'model/compat/jsm-address', 'protocol/bridge'],
  ],
  sdk: [
    ...SHARED,
    ...['addon/lifecycle', 'loader/loader', 'loader/package', 'self'].map(
      (name) => `legacy/sdk/${name}`,
    ),
    ...['model/sdk/layout', 'model/sdk/resolve', 'model/sdk/preferences', 'model/resource-url'],
  ],
};

export interface HeadStart {
  /** Where each stretch of memory begins, in words, and what it holds. */
  stretches: [at: number, words: Int32Array][];
  context: JSContextPointer;
  /** The address of the state of `Math.random`. */
  seed: number;
}

/** Copying this many words costs less than starting another stretch. */
const GAP_WORDS = 256;
/** More than the engine's record of a context takes. */
const CONTEXT_BYTES = 1024;

export function recordHeadStart(memory: WebAssembly.Memory, boot: () => QuickJSContext): HeadStart {
  const before = new Int32Array(memory.buffer.slice(0));
  const context = boot()['ctx'].value;
  const seed = findSeed(memory, context);
  const after = new Int32Array(memory.buffer);
  const stretches: HeadStart['stretches'] = [];
  for (let at = 0; at < after.length; at++) {
    if (before[at] === after[at]) continue;
    const start = at;
    let last = at;
    while (++at < after.length && at - last < GAP_WORDS) if (before[at] !== after[at]) last = at;
    stretches.push([start, after.slice(start, (at = last) + 1)]);
  }
  return { stretches, context, seed };
}

export function applyHeadStart(memory: WebAssembly.Memory, { stretches, seed }: HeadStart): void {
  const words = new Int32Array(memory.buffer);
  for (const [at, stretch] of stretches) words.set(stretch, at);
  words.set([Math.random() * 2 ** 32, Math.random() * 2 ** 32], seed / 4);
}

/** QuickJS seeds a new context with the time, in microseconds. */
function findSeed(memory: WebAssembly.Memory, context: number): number {
  const isNow = (value: bigint) => Math.abs(Number(value) / 1000 - Date.now()) < 86_400_000;
  const at = new BigInt64Array(memory.buffer, context, CONTEXT_BYTES / 8).findIndex(isNow);
  if (at < 0) throw new Error('The engine keeps its random seed elsewhere. See head-start.ts.');
  return context + 8 * at;
}
