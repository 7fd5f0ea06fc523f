/**
 * QuickJS asks its interrupt handler only between bytecodes, so a built-in such as
 * `new Array(2 ** 32 - 1).reverse()` could hold the background for good. This makes every loop of
 * the module read the host's clock now and then, where sandbox/machine.ts can stop it.
 */
import { withAccounting } from './wasm-accounting';
import { withSmallStart } from './wasm-memory';

const ITERATIONS_PER_CHECK = 200_000;
const SECTION = { type: 1, import: 2, global: 6, code: 10 };
const [LOOP, I32, F64, END] = [0x03, 0x7f, 0x7c, 0x0b];

class Reader {
  at = 0;
  constructor(readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += count));
  }

  byte(): number {
    return this.take(1)[0] ?? 0;
  }

  /** LEB128. */
  number(): number {
    const byte = this.byte();
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * this.number();
  }

  sized(): Uint8Array {
    return this.take(this.number());
  }

  list<T>(read: () => T): T[] {
    return Array.from({ length: this.number() }, read);
  }
}

/** LEB128 for a number that is not negative, valid both as signed and as unsigned. */
const leb = (value: number): number[] =>
  value < 0x40 ? [value] : [(value & 0x7f) | 0x80, ...leb(value >>> 7)];
const sized = (bytes: Uint8Array) => Buffer.concat([Uint8Array.from(leb(bytes.length)), bytes]);

/** Ranges of opcodes, and how many numbers follow each. */
const IMMEDIATES = [
  [0x00, 0x01, 0],
  [0x02, 0x04, 1],
  [0x05, 0x05, 0],
  [0x0b, 0x0b, 0],
  [0x0c, 0x0d, 1],
  [0x0f, 0x0f, 0],
  [0x10, 0x10, 1],
  [0x11, 0x11, 2],
  [0x1a, 0x1b, 0],
  [0x20, 0x24, 1],
  [0x28, 0x3e, 2],
  [0x3f, 0x42, 1],
  [0x45, 0xc4, 0],
] as const;
/** After 0xfc: the saturating conversions, then the bulk operations on memory. */
const EXTENDED_IMMEDIATES = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1];

function skipImmediates(code: Reader, opcode: number): void {
  if (opcode === 0x43 || opcode === 0x44) return void code.take(opcode === 0x43 ? 4 : 8);
  let count: number | undefined;
  if (opcode === 0x0e) count = code.number() + 1;
  else if (opcode === 0xfc) count = EXTENDED_IMMEDIATES[code.number()];
  else count = IMMEDIATES.find(([first, last]) => opcode >= first && opcode <= last)?.[2];
  if (count === undefined) throw new Error(`The engine has an unknown opcode, ${opcode}.`);
  while (count-- > 0) code.number();
}

function withChecks(body: Uint8Array, check: Uint8Array): Uint8Array {
  const code = new Reader(body);
  code.list(() => [code.number(), code.byte()]);
  const parts: Uint8Array[] = [];
  let start = 0;
  while (!code.isDone) {
    const opcode = code.byte();
    skipImmediates(code, opcode);
    if (opcode === LOOP) parts.push(body.subarray(start, (start = code.at)), check);
  }
  return Buffer.concat([...parts, body.subarray(start)]);
}

/** The index of the clock: the imported function that takes nothing and gives a float. */
function findClock(types: Reader, imports: Reader): number {
  const signatures = types.list(() =>
    [types.byte(), types.sized(), types.sized()].slice(1).join('>'),
  );
  const functions = imports.list(() => {
    const [, , kind] = [imports.sized(), imports.sized(), imports.byte()];
    if (kind === 0) return [signatures[imports.number()]];
    if (kind !== 2) throw new Error('The engine imports more than functions and memory.');
    for (let limits = 1 + imports.byte(); limits > 0; limits--) imports.number();
    return [];
  });
  const clock = functions.flat().indexOf(`>${F64}`);
  if (clock < 0) throw new Error('The engine imports no clock.');
  return clock;
}

export function withWatchdog(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  const file = new Reader(new Uint8Array(wasm));
  const header = file.take(8);
  const sections: [id: number, content: Uint8Array][] = [];
  while (!file.isDone) sections.push([file.byte(), file.sized()]);
  const open = (id: number) =>
    new Reader(sections.find(([each]) => each === id)?.[1] ?? new Uint8Array());

  const clock = leb(findClock(open(SECTION.type), open(SECTION.import)));
  const globals = open(SECTION.global);
  const counter = globals.number();
  const full = [0x41, ...leb(ITERATIONS_PER_CHECK)];
  const get = [0x23, ...leb(counter)];
  const set = [0x24, ...leb(counter)];
  // counter -= 1; if (counter === 0) { counter = full; clock(); }
  const check = Uint8Array.from(
    [get, 0x41, 1, 0x6b, set, get, 0x45, 0x04, 0x40, full, set, 0x10, clock, 0x1a, END].flat(),
  );

  const code = open(SECTION.code);
  const bodies = withAccounting(code.list(() => code.sized()));
  // The largest function is the interpreter, which has checks of its own and would be slowed most.
  const interpreter = bodies.reduce((a, b) => (b.length > a.length ? b : a));
  const changed: Partial<Record<number, Uint8Array[]>> = {
    [SECTION.import]: [withSmallStart(open(SECTION.import).bytes)],
    [SECTION.global]: [
      Uint8Array.from(leb(counter + 1)),
      globals.bytes.subarray(globals.at),
      Uint8Array.from([I32, 1, ...full, END]),
    ],
    [SECTION.code]: [
      Uint8Array.from(leb(bodies.length)),
      ...bodies.map((body) => sized(body === interpreter ? body : withChecks(body, check))),
    ],
  };
  return Buffer.concat([
    header,
    ...sections.flatMap(([id, content]) => [
      Uint8Array.of(id),
      sized(Buffer.concat(changed[id] ?? [content])),
    ]),
  ]);
}
