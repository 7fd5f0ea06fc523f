/** Named sets of add-ons. Whether one is active is never stored: it is read off the real state. */
import type { Addon } from '../addon';
import type { Assessed } from '../assess';
import type { Position } from './position';

export const PROFILE_LIMITS = { profiles: 100, nameLength: 60, members: 5000 };

export interface Profile {
  key: string;
  name: string;
  /** One that is uninstalled stays, in case it comes back. */
  members: { id: string; name: string }[];
}

export interface Profiles {
  list: readonly Profile[];
  /** The ids of add-ons that are on in every profile. */
  pins: readonly string[];
  selection: {
    /** The keys of the profiles that were last applied together. */
    applied: readonly string[];
    /** How everything stood before "Turn all off". */
    beforeAllOff?: readonly Position[];
  };
}

export interface ProfileView extends Profile {
  active: boolean;
  /** The ids of what switching to it alone would turn on, and off. */
  starts: string[];
  stops: string[];
}

/** Whether a profile that leaves it out turns it off. Themes stay, as do those that must be on. */
export const isGoverned = ({ type, slot, lock }: Pick<Addon, 'type' | 'slot' | 'lock'>) =>
  type !== 'theme' && !slot && lock !== 'self' && lock !== 'policy' && lock !== 'overlay';

/** These add-ons, and all that they need and that is installed. */
export function withNeeds(assessed: readonly Assessed[], ids: Iterable<string>): Set<string> {
  const byId = new Map(assessed.map((each) => [each.addon.id, each]));
  // Iterating a set also visits what is added to it.
  const reached = new Set(ids);
  for (const id of reached) {
    const { node, record } = byId.get(id) ?? {};
    for (const { requirement, candidates, target } of node?.edges ?? []) {
      if (requirement.optional || record?.overridden?.includes(requirement.id)) continue;
      if (
        target &&
        candidates.length > 0 &&
        !candidates.some((each) => reached.has(each.subject.id))
      )
        reached.add(target.subject.id);
    }
  }
  return reached;
}

/** Where everything stands with just these profiles on. With none, that is "Turn all off". */
export function positionsFor(
  assessed: readonly Assessed[],
  { list, pins }: Profiles,
  keys: readonly string[],
): Position[] {
  const members = list.filter(({ key }) => keys.includes(key)).flatMap((each) => each.members);
  const chosen = new Set([...members.map(({ id }) => id), ...pins]);
  const fixed = assessed.filter(
    ({ addon }) => addon.enabled && (!!addon.lock || !isGoverned(addon)),
  );
  const on = withNeeds(assessed, [...chosen, ...fixed.map(({ addon }) => addon.id)]);
  // One that Tenon cannot turn off keeps what it needs, but is still out of place.
  const due = withNeeds(assessed, chosen);
  const names = new Map(members.map(({ id, name }) => [id, name]));
  const positions = assessed.flatMap(({ addon }): Position[] => {
    const { id, name, lock } = addon;
    names.delete(id);
    const wanted = (lock ? due : on).has(id);
    return isGoverned(addon) || (wanted && lock !== 'self')
      ? [{ id, name, wanted, running: wanted }]
      : [];
  });
  return [...positions, ...[...names].map(([id, name]) => ({ id, name, running: true }))];
}

export function describeProfiles(assessed: readonly Assessed[], profiles: Profiles): ProfileView[] {
  const enabled = new Map(assessed.map(({ addon }) => [addon.id, addon.enabled]));
  const astray = (keys: readonly string[]) =>
    positionsFor(assessed, profiles, keys).filter(
      ({ id, running }) => enabled.get(id) === !running,
    );
  const { applied } = profiles.selection;
  const holdsTogether = applied.length > 1 && astray(applied).length === 0;
  return profiles.list.map((profile) => {
    const moves = astray([profile.key]);
    const ids = (on: boolean) => moves.filter(({ running }) => running === on).map(({ id }) => id);
    const active = holdsTogether ? applied.includes(profile.key) : moves.length === 0;
    return { ...profile, active, starts: ids(true), stops: ids(false) };
  });
}
