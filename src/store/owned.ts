/** What add-ons store: named values, each of which only its owner ever sees. */
import { database, write, type Schema } from './database';

export type OwnedStore = 'preferences' | 'slots';
export type OwnedValue<Store extends OwnedStore> = Schema[Store]['value']['value'];

export async function loadOwned<Store extends OwnedStore>(
  store: Store,
  owner: string,
): Promise<Map<string, OwnedValue<Store>>> {
  // An array sorts after every string, so this spans all of one owner's names.
  const rows = await (await database()).getAll(store, IDBKeyRange.bound([owner], [owner, []]));
  return new Map(rows.map(({ name, value }) => [name, value]));
}

/** `null` removes the value. */
export function saveOwned<Store extends OwnedStore>(
  store: Store,
  owner: string,
  name: string,
  value: OwnedValue<Store> | null,
): Promise<void> {
  return write<[OwnedStore]>([store], async ({ store: rows }) => {
    await (value === null ? rows.delete([owner, name]) : rows.put({ owner, name, value }));
  });
}

/** Erases what belongs to anyone else. */
export async function pruneOwned(store: OwnedStore, owners: readonly string[]): Promise<void> {
  const keys = await (await database()).getAllKeys(store);
  const stale = keys.filter(([owner]) => !owners.includes(owner));
  if (stale.length > 0)
    await write([store], ({ store: rows }) => Promise.all(stale.map((key) => rows.delete(key))));
}
