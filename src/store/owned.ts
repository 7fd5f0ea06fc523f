/** What add-ons store: named values, each of which only its owner ever sees. */
import { database, write, type Schema, type Writing } from './database';

export type OwnedStore = 'preferences' | 'slots';
export type OwnedValue<Store extends OwnedStore> = Schema[Store]['value']['value'];

// An array sorts after every string, so this spans all of one owner's names.
const allOf = (owner: string) => IDBKeyRange.bound([owner], [owner, []]);

export async function loadOwned<Store extends OwnedStore>(
  store: Store,
  owner: string,
): Promise<Map<string, OwnedValue<Store>>> {
  const rows = await (await database()).getAll(store, allOf(owner));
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

/** Leaves the owner with exactly these values. */
export function replacingOwned<Store extends OwnedStore>(
  store: Store,
  owner: string,
  values: ReadonlyMap<string, OwnedValue<Store>>,
): Writing {
  return {
    stores: [store],
    work(transaction) {
      const rows = transaction.objectStore<OwnedStore>(store);
      return Promise.all([
        rows.delete(allOf(owner)),
        ...[...values].map(async ([name, value]) => rows.put({ owner, name, value })),
      ]);
    },
  };
}

/** Erases what belongs to anyone else. */
export async function pruneOwned(store: OwnedStore, owners: readonly string[]): Promise<void> {
  const keys = await (await database()).getAllKeys(store);
  const stale = keys.filter(([owner]) => !owners.includes(owner));
  if (stale.length > 0)
    await write([store], ({ store: rows }) => Promise.all(stale.map((key) => rows.delete(key))));
}
