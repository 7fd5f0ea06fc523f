import fc from 'fast-check';

export const SEED = Number(process.env.SEED ?? 20050810);
export const IDS = [...'abcdefghi'];

const maybe = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary);
export const anyId = fc.constantFrom(...IDS);
export const anyVersion = fc.constantFrom('1', '2', '3');

export const anyRequirement = fc.record({
  id: anyId,
  alternatives: maybe(fc.array(anyId, { maxLength: 2 })),
  minVersion: maybe(fc.constantFrom('1', '2')),
  maxVersion: maybe(fc.constantFrom('2', '3')),
  optional: maybe(fc.boolean()),
});

/** Small and dense, so that cycles, diamonds and missing add-ons are all common. */
export const anyGraph = fc.uniqueArray(
  fc.record({
    id: anyId,
    version: anyVersion,
    wanted: fc.nat(5).map(Boolean),
    stuck: maybe(fc.boolean()),
    requires: fc.array(anyRequirement, { maxLength: 2 }),
    waived: maybe(fc.oneof(fc.constant('all'), fc.array(anyId, { maxLength: 2 }))),
  }),
  { selector: ({ id }) => id, minLength: 6 },
);

export function fits(subject, { id, alternatives = [], minVersion = 0, maxVersion = Infinity }) {
  const version = Number(subject.version);
  return (
    [id, ...alternatives].includes(subject.id) && version >= +minVersion && version <= +maxVersion
  );
}

export function isSatisfied({ requires, waived = [] }, running) {
  return requires.every(
    (each) =>
      each.optional ||
      waived === 'all' ||
      waived.includes(each.id) ||
      running.some((other) => fits(other, each)),
  );
}

/** The naive reference: try every subset, and keep the largest that supports itself. */
export function referenceActive(subjects) {
  const able = subjects.filter(({ wanted, stuck }) => wanted && !stuck);
  let best = [];
  for (let mask = 0; mask < 2 ** able.length; mask++) {
    const subset = able.filter((_, index) => mask & (1 << index));
    if (subset.length > best.length && subset.every((each) => isSatisfied(each, subset)))
      best = subset;
  }
  return best;
}
