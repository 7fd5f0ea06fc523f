/**
 * The engine is built to ask for 16 MB at its start, and needs less than 6. V8 counts each such
 * memory in full, so a few of them in a row set off a collection of the whole background.
 */
import { INITIAL_PAGES } from '../../src/sandbox/limits';

/** The import of a memory that has a maximum, and a minimum of 256 pages. */
const MEMORY_IMPORT = Buffer.from([0x02, 0x01, 0x80, 0x02]);

/** Takes and gives the module's imports. */
export function withSmallStart(imports: Uint8Array): Uint8Array {
  const changed = Buffer.from(imports);
  const at = changed.indexOf(MEMORY_IMPORT);
  if (at < 0 || at !== changed.lastIndexOf(MEMORY_IMPORT))
    throw new Error('The engine’s memory has changed. See scripts/lib/wasm-memory.ts.');
  changed.set([(INITIAL_PAGES & 0x7f) | 0x80, INITIAL_PAGES >> 7], at + 2);
  return changed;
}
