import { HISTORY_LENGTH, type HistoryEntry } from '../model/chores/history';
import { DEFAULT_SETTINGS, EMPTY_MEMORY, PARTS, type Memory } from '../model/state';
import { database, write } from './database';

export interface MemoryStore {
  load(): Promise<Memory>;
  /** Writes what differs between the two, all or nothing. */
  save(before: Memory, after: Memory): Promise<void>;
}

export const memoryStore: MemoryStore = {
  async load() {
    const transaction = (await database()).transaction(['addons', 'parts']);
    const [records, values] = await Promise.all([
      transaction.objectStore('addons').getAll(),
      Promise.all(PARTS.map((part) => transaction.objectStore('parts').get(part))),
      transaction.done,
    ]);
    const parts = PARTS.map((part, at) => [part, values[at] ?? EMPTY_MEMORY[part]]);
    const memory = Object.fromEntries(parts) as Omit<Memory, 'records'>;
    return {
      ...memory,
      records: new Map(records.map((record) => [record.id, record])),
      settings: { ...DEFAULT_SETTINGS, ...memory.settings },
    };
  },

  async save(before, after) {
    const changed = [...after.records.values()].filter(
      (each) => before.records.get(each.id) !== each,
    );
    const dropped = [...before.records.keys()].filter((id) => !after.records.has(id));
    const parts = PARTS.filter((part) => before[part] !== after[part]);
    const entries = (after.latest !== before.latest && after.latest) || [];
    if (changed.length + dropped.length + parts.length + entries.length === 0) return;
    await write(['addons', 'parts', 'history'], async (transaction) => {
      const [addons, history] = [
        transaction.objectStore('addons'),
        transaction.objectStore('history'),
      ];
      const [keys] = await Promise.all([
        Promise.all(entries.map(async (entry) => history.add(entry))),
        ...changed.map(async (record) => addons.put(record)),
        ...dropped.map((id) => addons.delete(id)),
        ...parts.map(async (part) => transaction.objectStore('parts').put(after[part], part)),
      ]);
      const stale = (keys.at(-1) ?? 0) - HISTORY_LENGTH;
      if (stale > 0) await history.delete(IDBKeyRange.upperBound(stale));
    });
  },
};

/** Newest first. */
export async function loadHistory(): Promise<HistoryEntry[]> {
  return (await (await database()).getAll('history')).reverse();
}
