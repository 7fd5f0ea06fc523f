import { preferenceFault, type Preferences, type PreferenceValue } from '../model/preferences';
import { invalid, type Link } from './link';
import { Optimistic } from './optimistic';

type Change = readonly [name: string, value: PreferenceValue | null];

function edited(tree: Preferences, changes: readonly Change[]): Preferences {
  const result = new Map(tree);
  for (const [name, value] of changes) {
    if (value === null) result.delete(name);
    else result.set(name, value);
  }
  return result;
}

/** The caller's stored preferences, readable and writable at once. */
export class PreferenceTree {
  private readonly tree = new Optimistic<Preferences>(new Map());
  /** Told of each `set`, once it can be read back. */
  onChange?: (name: string) => void;

  constructor(private readonly link: Link) {
    link.channel.onEvent((event) => {
      if (event.type !== 'prefs') return;
      this.tree.confirmed = edited(event.complete ? new Map() : this.tree.confirmed, event.changed);
    });
  }

  read(member: string): Preferences {
    this.link.require(undefined, member);
    return this.tree.value;
  }

  /** `null` removes the preference. */
  set(member: string, name: string, value: PreferenceValue | null): void {
    const fault = value === null ? undefined : preferenceFault(this.read(member), name, value);
    if (fault) invalid(member, fault);
    const request = this.link.send(member, { method: 'prefs.set', name, value });
    this.link.detach(this.tree.until(request, (tree) => edited(tree, [[name, value]])));
    this.onChange?.(name);
  }
}
