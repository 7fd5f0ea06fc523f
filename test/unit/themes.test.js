import { casualties, withChange } from '../../src/model/change';
import { nextSteps } from '../../src/model/plan';
import { declaring, world } from '../support/world';

const theme = (id, requires, fields) =>
  declaring(id, requires, { type: 'theme', slot: 'theme', enabled: false, ...fields });
const pick = (before, id) => withChange(before, { kind: 'switch', on: [id], off: [] });

test('picking a theme stops what needs the present one, and says so first', () => {
  const before = world([
    theme('old', [], { enabled: true }),
    theme('new', []),
    declaring('matcher', ['old']),
  ]);
  const after = pick(before, 'new');
  expect(casualties(before, after)).toEqual(['matcher']);
  expect(nextSteps(after)).toEqual([
    { id: 'matcher', enabled: false },
    { id: 'new', enabled: true },
  ]);
});

test('the person’s pick goes before a theme that Tenon holds', () => {
  const before = world(
    [theme('new', []), theme('held', ['absent'])],
    [{ id: 'held', claim: 'held' }],
  );
  expect(nextSteps(pick(before, 'new'))).toEqual([{ id: 'new', enabled: true }]);
});

test('a theme that would unseat its own dependency does not start a loop', () => {
  const addons = [
    theme('default', [], { enabled: true, isFallback: true, lock: 'fallback' }),
    declaring('engine', ['default']),
    theme('skin', ['engine']),
  ];
  expect(nextSteps(world(addons, [{ id: 'skin', claim: 'held' }]))).toEqual([]);
});
