import type { MessageKey } from '../locale/i18n';
import { subjectsOf, type Change } from '../model/change';
import { idsOf } from '../model/requirement';
import type { World } from '../model/state';

/** A request that cannot be carried out. Unlike a fault, it says nothing about Tenon's health. */
export class Rejection extends Error {
  readonly values: string[];

  constructor(
    readonly key: MessageKey,
    ...values: string[]
  ) {
    super(`${key}: ${values.join(', ')}`);
    this.values = values;
  }
}

/** Throws if the change makes no sense in this world. */
export function checkChange({ addons }: World, change: Change): void {
  const installed = new Map(addons.map((addon) => [addon.id, addon]));
  const starts =
    change.kind === 'switch' ? change.on : change.kind === 'run-anyway' ? [change.id] : [];
  const stops = change.kind === 'switch' ? change.off : [];
  for (const id of subjectsOf(change)) {
    const addon = installed.get(id);
    if (!addon) throw new Rejection('errorNotInstalled', id);
    if (addon.lock && (addon.enabled ? stops : starts).includes(id)) {
      throw new Rejection('errorLocked', addon.name);
    }
    if (change.kind === 'require' && idsOf(change.requirement).includes(id)) {
      throw new Rejection('errorNeedsItself', addon.name);
    }
  }
}
