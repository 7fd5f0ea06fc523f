import type { Addon, AddonType } from '../../model/addon';
import type { Declaration } from '../../model/requirement';

export interface Hint {
  id: string;
  /** `reloaded`: its files may have changed though its version has not. */
  kind: 'changed' | 'reloaded' | 'removed';
}

/** One kind of add-on. Nothing outside a provider asks which kind an add-on is. */
export interface Provider {
  readonly types: readonly AddonType[];
  list(): Promise<Addon[]>;
  /** Rejects, with the reason, if the switch is refused. */
  setEnabled(id: string, enabled: boolean): Promise<void>;
  /**
   * Called for a running add-on that was listed without a declaration. Resolves with nothing if
   * the add-on stopped or changed meanwhile.
   */
  readDeclaration(addon: Addon, signal: AbortSignal): Promise<Declaration | undefined>;
  /** Hints may be lost, doubled or late: they only say "look again". */
  watch(listener: (hint: Hint) => void): void;
}
