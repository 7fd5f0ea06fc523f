/** All that follows from a change, worked out before anything is stored or switched. */
import { casualties, subjectsOf, withChange, type Change } from './change';
import { goalOf, isChore } from './chores/chore';
import { attributed, type Cause, type Means } from './chores/history';
import { journaled, type Deed } from './chores/journal';
import type { Position, Shortfall } from './chores/position';
import type { World } from './state';

export interface Proposal {
  after: World;
  /** What would stop, in order, beyond what the change itself is for. */
  stops: string[];
  goal: readonly Position[];
  /** The add-ons that it is meant to move, so that nobody need be told of them. */
  meant: ReadonlySet<string>;
}

export interface Outcome {
  /** When not empty, nothing was done: these add-ons would stop, in this order. */
  stops: string[];
  left?: Shortfall[];
}

const MEANS: Partial<Record<Change['kind'], Means>> = {
  undo: 'undo',
  redo: 'redo',
  'apply-profiles': 'profile',
  'all-off': 'all-off',
  'all-back': 'all-back',
  restart: 'restart',
  'hunt-start': 'hunt',
  'hunt-answer': 'hunt',
  'hunt-end': 'hunt',
};

function deedOf({ addons, profiles }: World, change: Change): Deed | undefined {
  const namesOf = (ids: string[]) =>
    ids.flatMap((id) => addons.find((each) => each.id === id)?.name ?? []);
  switch (change.kind) {
    case 'switch':
      // What an add-on needs is listed before it.
      if (change.off.length === 0) return { kind: 'on', names: namesOf(change.on).reverse() };
      return { kind: 'off', names: namesOf(change.off) };
    case 'run-anyway':
    case 'enforce':
      return { kind: change.kind, names: namesOf([change.id]) };
    case 'apply-profiles': {
      const chosen = profiles.list.filter(({ key }) => change.keys.includes(key));
      return { kind: 'profile', names: chosen.map(({ name }) => name) };
    }
    case 'all-off':
    case 'all-back':
      return { kind: change.kind, names: [] };
    default:
      return undefined;
  }
}

/** `caller` is the add-on that asks, if the person does not. */
export function propose(before: World, change: Change, caller?: string): Proposal {
  const deed = deedOf(before, change);
  const name = caller && (before.addons.find(({ id }) => id === caller)?.name ?? caller);
  const names = deed?.kind === 'profile' ? deed.names : undefined;
  const cause: Cause = name
    ? { kind: 'extension', name }
    : { kind: 'you', by: MEANS[change.kind], names };
  const changed = withChange(before, change);
  const marked = attributed(before, changed, cause, deed ? subjectsOf(change) : []);
  const after = deed ? journaled(before, marked, deed) : marked;
  const goal = isChore(change) ? goalOf(before, change) : [];
  const meant = new Set([
    ...goal.filter(({ running }) => !running).map(({ id }) => id),
    ...[...after.records.values()].filter(({ paused }) => paused).map(({ id }) => id),
    ...(change.kind === 'switch' ? subjectsOf(change) : []),
  ]);
  return {
    after,
    goal,
    meant,
    stops: casualties(before, after).filter((id) => !meant.has(id) || change.kind === 'switch'),
  };
}
