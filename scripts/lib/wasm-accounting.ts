/**
 * QuickJS collects cycles when the bytes that it has allocated grow by half. Built with Emscripten,
 * it counts 8 bytes for each block, whatever the size, so a few hundred dead cycles that each hold a
 * long string fill the memory before a collection is due. This has its three allocation functions
 * count each block's real size.
 */

/** In all three, local 0 is the allocator's state and local 1 the block. */
const [STATE, BLOCK, THIRD] = ['20 00', '20 01', '20 02'];
const [LOAD_TOTAL, STORE_TOTAL] = ['28 02 04', '36 02 04'];
const [EIGHT, ADD, SUBTRACT, RETURN] = ['41 08', '6a', '6b', '0f'];
/** dlmalloc keeps it in the word before the block, with three flags: `block[-1] & ~7`. */
const SIZE = '41 04 6b 28 02 00 41 78 71';
const CALL = '10(?: [89a-f].)* [0-7].';
const LESS_BLOCK = `${STATE} ${STATE} ${LOAD_TOTAL} ${BLOCK} ${SIZE} ${SUBTRACT}`;

/** What to find, how often it occurs in the module, and what to put there. */
const EDITS: [find: string, count: number, put: string][] = [
  // js_def_malloc, which has the total in local 3.
  [
    `(${CALL} 22 01 45 0d 00 ${STATE} 20 03) ${EIGHT} (?=${ADD} ${STORE_TOTAL})`,
    1,
    `$1 ${BLOCK} ${SIZE} `,
  ],
  // js_def_free, and js_def_realloc to no bytes.
  [
    `${STATE} ${STATE} ${LOAD_TOTAL} ${EIGHT} ${SUBTRACT} (?=${STORE_TOTAL} ${BLOCK} ${CALL})`,
    2,
    `${LESS_BLOCK} `,
  ],
  // js_def_realloc: total = total - size(block) + size((moved = realloc(…)) || block); return moved.
  [
    `(?<=${LOAD_TOTAL} ${THIRD} ${ADD} 49 0d 00 )(${BLOCK} ${THIRD} ${CALL}) ${RETURN}`,
    1,
    `${LESS_BLOCK} $1 22 02 ${BLOCK} ${THIRD} 1b ${SIZE} ${ADD} ${STORE_TOTAL} ${THIRD} ${RETURN}`,
  ],
];
const LONGEST_BYTES = 128;

/** Takes and gives the bodies of all the module's functions. */
export function withAccounting(bodies: Uint8Array[]): Uint8Array[] {
  const texts = bodies.map((body) =>
    body.length > LONGEST_BYTES ? '' : Buffer.from(body).toString('hex').replace(/../g, '$& '),
  );
  for (const [find, count, put] of EDITS) {
    const pattern = new RegExp(find);
    const places = [...texts.keys()].filter((at) => pattern.test(texts[at] ?? ''));
    if (places.length !== count)
      throw new Error('The engine’s allocator has changed. See scripts/lib/wasm-accounting.ts.');
    for (const at of places) texts[at] = texts[at]?.replace(pattern, put) ?? '';
  }
  return bodies.map((body, at) =>
    texts[at] ? Buffer.from(texts[at].replaceAll(' ', ''), 'hex') : body,
  );
}
