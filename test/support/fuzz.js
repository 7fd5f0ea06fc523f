// A long run: RUNS=20000 SEED=7 npm test -- --browser none fuzz syntax-faults documents
import fc from 'fast-check';
import { SEED } from './graphs';

export const runs = (count) => ({ seed: SEED, numRuns: Number(process.env.RUNS ?? count) });

export const holds = (count, inputs, check) => fc.assert(fc.property(inputs, check), runs(count));

/** Text made of these words and of blanks. It gets further into a parser than random letters do. */
export function soup(words, maxLength = 14) {
  const word = fc.constantFrom(...words.split(/\s+/), ' ', ' ', '\n');
  return fc.array(word, { maxLength, size: 'max' }).map((all) => all.join(''));
}

/** The bytes of one of the samples, with a few stretches overwritten, lengthened or cut. */
export const damaged = (...samples) =>
  fc.oneof(
    ...samples.map((sample) => {
      const bytes = Buffer.from(sample);
      const place = fc.noBias(fc.nat(bytes.length));
      const overwrite = fc.tuple(place, fc.nat(255)).map(([at, byte]) => [at, 1, byte]);
      const splice = fc.tuple(place, fc.nat(40), fc.nat(255));
      const edit = fc.oneof({ arbitrary: overwrite, weight: 5 }, splice);
      return fc
        .array(edit, { minLength: 1, maxLength: 3 })
        .map((edits) =>
          Uint8Array.from(edits.reduce((all, each) => all.toSpliced(...each), [...bytes])),
        );
    }),
  );
