/**
 * Readying Tenon's own code in an engine takes longer than making the engine. It is done in the
 * first one, and what that did to its memory is repeated in each later one. No add-on is known by
 * then, and the seed of `Math.random` is not touched, so it stays each engine's own.
 */

/** Those that nearly every add-on needs. They are compiled, and still run only when first used. */
export const COMMON_MODULES = `guest/host guest/scope guest/console guest/inspect guest/features
  guest/bootstrap xpcom/components xpcom/fallback xpcom/utils xpcom/import xpcom/lazy
  xpcom/absent xpcom/bootstrap-data jsm/services sdk/addon/lifecycle sdk/loader/loader sdk/loader/package sdk/self`
  .split(/\s+/)
  .map((name) => `legacy/${name}`)
  .concat('model/sdk/layout', 'model/sdk/resolve', 'model/resource-url', 'model/life-cycle')
  .concat('model/sdk/preferences', 'model/compat/jsm-address', 'protocol/bridge');

/** Pairs of a word's place and its new value. */
export type HeadStart = Int32Array;

export function recordHeadStart(memory: WebAssembly.Memory, work: () => void): HeadStart {
  const before = new Int32Array(memory.buffer.slice(0));
  work();
  const after = new Int32Array(memory.buffer);
  const changes: number[] = [];
  for (let at = 0; at < after.length; at++)
    if (before[at] !== after[at]) changes.push(at, after[at] ?? 0);
  return Int32Array.from(changes);
}

export function applyHeadStart(memory: WebAssembly.Memory, changes: HeadStart): void {
  const words = new Int32Array(memory.buffer);
  for (let at = 0; at < changes.length; at += 2) words[changes[at] ?? 0] = changes[at + 1] ?? 0;
}
