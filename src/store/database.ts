import {
  openDB,
  type DBSchema,
  type IDBPDatabase,
  type IDBPTransaction,
  type StoreNames,
} from 'idb';
import type { Segment } from '../formats/jar';
import type { HistoryEntry } from '../model/chores/history';
import type { PackageManifest, Registration } from '../model/package';
import type { PreferenceValue } from '../model/preferences';
import type { Occasion } from '../model/life-cycle';
import type { AddonRecord, Memory, PARTS } from '../model/state';

export interface PackageRecord {
  id: string;
  manifest: PackageManifest;
  registrations: Registration[];
  /** The index of its files in the JAR. */
  segment: Segment;
  /** Its files that are kept beside the JAR, with their sizes. */
  looseSizes: Map<string, number>;
  source: string;
  iconURL?: string;
  revision: string;
  /** When it was first installed. */
  order: number;
  enabled: boolean;
  /** Why its `install` function is due. It is called at the first start of these files. */
  owed?: Occasion;
}

export interface Jar {
  bytes: Blob;
  /** Where each add-on's segment begins. */
  starts: Map<string, number>;
}

type Part = (typeof PARTS)[number];

export interface Schema extends DBSchema {
  packages: { key: string; value: PackageRecord };
  jar: { key: 'jar'; value: Jar };
  looseFiles: { key: [id: string, path: string]; value: Blob };
  addons: { key: string; value: AddonRecord };
  parts: { key: Part; value: Memory[Part] };
  history: { key: number; value: HistoryEntry };
  preferences: {
    key: [owner: string, name: string];
    value: { owner: string; name: string; value: PreferenceValue };
  };
  /** JSON texts, such as that of sdk/simple-storage. */
  slots: {
    key: [owner: string, name: string];
    value: { owner: string; name: string; value: string };
  };
}

export type Database = IDBPDatabase<Schema>;

export const DATABASE_NAME = 'tenon';

/** Entry n takes the schema from version n to n + 1. A released entry is never changed. */
const MIGRATIONS: ((database: Database) => void)[] = [
  (database) => {
    database.createObjectStore('addons', { keyPath: 'id' });
    database.createObjectStore('parts');
    database.createObjectStore('history', { autoIncrement: true });
    database.createObjectStore('packages', { keyPath: 'id' });
    database.createObjectStore('jar');
    database.createObjectStore('looseFiles');
    database.createObjectStore('preferences', { keyPath: ['owner', 'name'] });
    database.createObjectStore('slots', { keyPath: ['owner', 'name'] });
  },
];

let connection: Promise<Database> | undefined;

/** The shared connection. One that failed or was closed is opened anew on the next call. */
export function database(): Promise<Database> {
  const forget = () => {
    connection = undefined;
  };
  connection ??= openDB<Schema>(DATABASE_NAME, MIGRATIONS.length, {
    upgrade(opened, from) {
      for (const migrate of MIGRATIONS.slice(from)) migrate(opened);
    },
    blocking(_current, _blocked, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error: unknown) => {
    forget();
    if ((error as DOMException).name !== 'VersionError') throw error;
    throw new Error('Its data was saved by a newer version of Tenon. Install that version again.');
  });
  return connection;
}

/** Runs `work` in one transaction, which is undone whole if anything in it fails. */
export async function write<Names extends StoreNames<Schema>[]>(
  stores: [...Names],
  work: (transaction: IDBPTransaction<Schema, Names, 'readwrite'>) => Promise<unknown>,
): Promise<void> {
  // Strict: a claim lost to a power cut would leave its add-on off for good.
  const transaction = (await database()).transaction(stores as Names, 'readwrite', {
    durability: 'strict',
  });
  try {
    await Promise.all([work(transaction), transaction.done]);
  } catch (error) {
    // A request that fails aborts by itself, but one that throws before it is made does not.
    if (!transaction.error) transaction.abort();
    // The requests that were cut short say only "aborted", and this says why.
    throw transaction.error ?? error;
  }
}
