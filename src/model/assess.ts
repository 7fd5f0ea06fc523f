import type { Addon } from './addon';
import type { SourcedRequirement } from './requirement';
import { resolve, type Node, type Subject } from './resolver';
import { requirementsOf } from './sources';
import { declarationOf, isWanted, recordOf, type AddonRecord, type World } from './state';

/** One add-on: what it is, what Tenon remembers of it, and what the resolver made of it. */
export interface Assessed {
  addon: Addon;
  record: AddonRecord;
  node: Node<SourcedRequirement>;
  /** It goes off by itself when the add-on that takes its slot comes on. */
  displaced: boolean;
}

export function isSwitchable(world: World, addon: Addon): boolean {
  return !addon.lock && !world.refusals.has(addon.id);
}

export function assess(world: World): Assessed[] {
  const newcomers = world.addons.filter(
    (addon) =>
      addon.slot &&
      !addon.enabled &&
      isWanted(addon, recordOf(world, addon.id)) &&
      isSwitchable(world, addon),
  );
  // The last entry for a slot wins, and the person's new choice goes before one that was held.
  const chosen = newcomers.filter(({ id }) => recordOf(world, id).claim === 'switching');
  const takers = new Map([...newcomers, ...chosen].map(({ slot, id }) => [slot, id]));
  const result = assessWith(world, takers);
  // A theme that could not run after taking the slot leaves the present one in place.
  const failed = result.filter(
    ({ addon, node }) => takers.get(addon.slot) === addon.id && !node.active,
  );
  if (failed.length === 0) return result;
  for (const { addon } of failed) takers.delete(addon.slot);
  return assessWith(world, takers);
}

function assessWith(world: World, takers: ReadonlyMap<string | undefined, string>): Assessed[] {
  const isDisplaced = ({ id, slot, enabled }: Addon) =>
    enabled && takers.has(slot) && takers.get(slot) !== id;

  const nodes = resolve(
    world.addons.map((addon): Subject<SourcedRequirement> => {
      const record = recordOf(world, addon.id);
      const wanted = isWanted(addon, record) && !isDisplaced(addon);
      const shutOut = wanted && !!addon.slot && takers.get(addon.slot) !== addon.id;
      return {
        id: addon.id,
        version: addon.version,
        wanted,
        stuck: !addon.enabled && (shutOut || !isSwitchable(world, addon)),
        requires: addon.lock === 'self' ? [] : requirementsOf(addon, record),
        waived: waiverOf(world, addon, record),
      };
    }),
  );
  return world.addons.flatMap((addon) => {
    const node = nodes.get(addon.id);
    if (!node) return [];
    return { addon, record: recordOf(world, addon.id), node, displaced: isDisplaced(addon) };
  });
}

function waiverOf(world: World, addon: Addon, record: AddonRecord): Subject['waived'] {
  // Turning it off now would cut short the reading of its declaration.
  const beingRead = addon.enabled && !declarationOf(addon, record);
  return world.settings.released || record.contested || beingRead ? 'all' : record.overridden;
}
