import type { PreferenceValue } from '../model/preferences';
import { database, write } from './database';

export async function loadPreferences(owner: string): Promise<Map<string, PreferenceValue>> {
  // An array sorts after every string, so this spans all of one owner's names.
  const rows = await (
    await database()
  ).getAll('preferences', IDBKeyRange.bound([owner], [owner, []]));
  return new Map(rows.map(({ name, value }) => [name, value]));
}

/** `null` removes the preference. */
export function savePreference(
  owner: string,
  name: string,
  value: PreferenceValue | null,
): Promise<void> {
  return write(['preferences'], async (transaction) => {
    const store = transaction.objectStore('preferences');
    await (value === null ? store.delete([owner, name]) : store.put({ owner, name, value }));
  });
}

export async function prunePreferences(owners: readonly string[]): Promise<void> {
  const stale = (await (await database()).getAllKeys('preferences')).filter(
    ([owner]) => !owners.includes(owner),
  );
  if (stale.length === 0) return;
  await write(['preferences'], (transaction) =>
    Promise.all(stale.map((key) => transaction.objectStore('preferences').delete(key))),
  );
}
