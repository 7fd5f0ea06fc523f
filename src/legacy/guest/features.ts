import type { FeatureKind } from '../../model/compat/feature';
import { unsupported } from '../link';
import { callHost } from './host';
import { load } from './modules';

/** Throws an error that names what is not emulated, and lists that on the add-on's page. */
export function unavailable(what: string, why = ''): never {
  return unsupported(what, why);
}

/** Whether the tables list it at all, as emulated or as unavailable. */
export const isKnown = (kind: FeatureKind, name: string) => !!callHost('feature', kind, name);

/** The exports of the file that emulates a feature. `shown` is how the add-on spelled it. */
export function loadFeature(kind: FeatureKind, name: string, shown = name) {
  const found = callHost('feature', kind, name);
  if (found && 'file' in found) return load(`legacy/${found.file}`);
  return unavailable(shown, found?.missing);
}
