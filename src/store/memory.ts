import { DEFAULT_SETTINGS, type Memory } from '../model/state';
import { database, write } from './database';

export interface MemoryStore {
  load(): Promise<Memory>;
  /** Writes what differs between the two, all or nothing. */
  save(before: Memory, after: Memory): Promise<void>;
}

const STORES = ['addons', 'settings', 'notices', 'startup'] as const;

export const memoryStore: MemoryStore = {
  async load() {
    const transaction = (await database()).transaction(STORES);
    const [records, settings, notices = [], startup] = await Promise.all([
      transaction.objectStore('addons').getAll(),
      transaction.objectStore('settings').get('settings'),
      transaction.objectStore('notices').get('notices'),
      transaction.objectStore('startup').get('startup'),
      transaction.done,
    ]);
    return {
      records: new Map(records.map((record) => [record.id, record])),
      settings: { ...DEFAULT_SETTINGS, ...settings },
      notices,
      startup,
    };
  },

  async save(before, after) {
    const changed = [...after.records.values()].filter(
      (each) => before.records.get(each.id) !== each,
    );
    const dropped = [...before.records.keys()].filter((id) => !after.records.has(id));
    const { settings, notices, startup } = after;
    const sameRest =
      settings === before.settings && notices === before.notices && startup === before.startup;
    if (changed.length + dropped.length === 0 && sameRest) return;
    await write([...STORES], async (transaction) => {
      const addons = transaction.objectStore('addons');
      await Promise.all([
        ...changed.map(async (record) => addons.put(record)),
        ...dropped.map((id) => addons.delete(id)),
        transaction.objectStore('settings').put(settings, 'settings'),
        transaction.objectStore('notices').put(notices, 'notices'),
        transaction.objectStore('startup').put(startup, 'startup'),
      ]);
    });
  },
};
