/** Undo and redo. An entry holds where the add-ons that a change moved stood before it. */
import { assess } from '../assess';
import type { World } from '../state';
import { positionOf, withPositions, type Position } from './position';
import type { Profiles } from './profiles';

export const JOURNAL_LENGTH = 30;

export interface Deed {
  kind: 'on' | 'off' | 'run-anyway' | 'enforce' | 'profile' | 'all-off' | 'all-back' | 'import';
  /** Of add-ons or profiles. */
  names: string[];
}

export interface JournalEntry {
  deed: Deed;
  positions: Position[];
  selection: Profiles['selection'];
}

export type Direction = 'undo' | 'redo';

/** The next to be taken is last. */
export type Journal = Record<Direction, readonly JournalEntry[]>;

const byId = (world: World) => new Map(assess(world).map((each) => [each.addon.id, each]));

function entryFor(before: World, after: World, deed: Deed): JournalEntry {
  const future = byId(after);
  const positions = assess(before).flatMap((old): Position[] => {
    const next = future.get(old.addon.id);
    if (!next) return [];
    const [from, to] = [positionOf(old), positionOf(next)];
    const overridden = old.record.overridden ?? [];
    const position = {
      ...from,
      // A theme loses its slot with no claim of Tenon's, but has to be asked for to get it back.
      wanted: from.wanted !== to.wanted || next.displaced ? from.wanted : undefined,
      overridden:
        overridden.join() === (next.record.overridden ?? []).join() ? undefined : overridden,
    };
    const moves =
      position.wanted !== undefined || position.overridden || from.running !== to.running;
    return moves ? [position] : [];
  });
  return { deed, positions, selection: before.profiles.selection };
}

/** A change that moves nothing leaves no entry. */
export function journaled(before: World, after: World, deed: Deed): World {
  const entry = entryFor(before, after, deed);
  if (entry.positions.every(({ wanted, overridden }) => wanted === undefined && !overridden))
    return after;
  const undo = [...after.journal.undo, entry].slice(-JOURNAL_LENGTH);
  return { ...after, journal: { undo, redo: [] } };
}

/** Takes the next entry, and leaves the way back in the other list. */
export function retraced(world: World, direction: Direction): World {
  const entry = world.journal[direction].at(-1);
  if (!entry) return world;
  const { deed, positions, selection } = entry;
  const after = withPositions(world, positions);
  const other = direction === 'undo' ? 'redo' : 'undo';
  const journal = {
    ...world.journal,
    [direction]: world.journal[direction].slice(0, -1),
    [other]: [...world.journal[other], entryFor(world, after, deed)],
  };
  return { ...after, journal, profiles: { ...world.profiles, selection } };
}
