import type { Addon } from './addon';
import type { Declaration, Requirement } from './requirement';

/**
 * Tenon's claim on an add-on's switch. With no claim, the browser's state is the person's choice.
 *
 * - `switching`: wanted, and Tenon is about to switch it or may just have.
 * - `held`: wanted, and off because of Tenon.
 * - `stopping`: the person asked Tenon to turn it off, and that has not been seen yet.
 */
export type Claim = 'switching' | 'held' | 'stopping';

/** What Tenon remembers about one add-on. Records are replaced, never changed in place. */
export interface AddonRecord {
  readonly id: string;
  readonly claim?: Claim;
  readonly declaration?: Declaration;
  /** The person's own requirements. */
  readonly added?: Requirement[];
  /** Ids of declared or catalogued requirements that the person struck out. */
  readonly ignored?: string[];
  /** Ids of requirements that "Run anyway" overrides. */
  readonly overridden?: string[];
  /** When something else lately turned it on while Tenon held it off. */
  readonly revivals?: number[];
  /** Tenon has stopped turning it off again. */
  readonly contested?: boolean;
  /** Some add-on has required it, so it is worth a word once none does. */
  readonly wasNeeded?: boolean;
}

export type Records = ReadonlyMap<string, AddonRecord>;

export interface Settings {
  /** "Release all": Tenon holds nothing off until the person resumes. */
  readonly released: boolean;
  readonly notify: boolean;
}

export const DEFAULT_SETTINGS: Settings = { released: false, notify: true };

/** A switch that Tenon made by itself and the person has not dismissed. */
export interface Notice {
  readonly id: string;
  readonly enabled: boolean;
}

/** Everything that outlives the worker. */
export interface Memory {
  readonly records: Records;
  readonly settings: Settings;
  readonly notices: readonly Notice[];
}

export const EMPTY_MEMORY: Memory = { records: new Map(), settings: DEFAULT_SETTINGS, notices: [] };

/** Everything that a decision rests on. */
export interface World extends Memory {
  readonly addons: readonly Addon[];
  /** The browser's words for each switch that it refused, by add-on id. */
  readonly refusals: ReadonlyMap<string, string>;
}

export type RecordPatch = Partial<Omit<AddonRecord, 'id'>>;

export function recordOf({ records }: Memory, id: string): AddonRecord {
  return records.get(id) ?? { id };
}

/** Untouched records keep their identity, which is how the store knows what to write. */
export function patched<M extends Memory>(memory: M, patches: [string, RecordPatch][]): M {
  if (patches.length === 0) return memory;
  const records = new Map(memory.records);
  for (const [id, patch] of patches) records.set(id, { ...records.get(id), ...patch, id });
  return { ...memory, records };
}

/** The add-on's declaration, unless it was read from another version. */
export function declarationOf(addon: Addon, record: AddonRecord): Declaration | undefined {
  if (addon.declaration) return addon.declaration;
  return record.declaration?.version === addon.version ? record.declaration : undefined;
}

/** Whether the person wants it on. The opposite of `userDisabled`. */
export function isWanted(addon: Addon, { claim }: AddonRecord): boolean {
  return claim ? claim !== 'stopping' : addon.enabled;
}
