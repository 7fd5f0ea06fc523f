import { recordOf } from '../../../model/sdk/layout';
import { defaults } from '../../services/prefs/defaults';
import type { Loader } from '../loader/loader';

export const ownBranch = (loader: Loader) =>
  `extensions.${(loader.require('sdk/self') as { preferencesBranch: string }).preferencesBranch}.`;

/** Takes the values of package.json's `preferences`. A button has none. */
export function applyDefaults(loader: Loader): void {
  const { preferences } = loader.metadata;
  if (!Array.isArray(preferences)) throw new Error('"preferences" in package.json must be a list.');
  const branch = ownBranch(loader);
  for (const { name, value } of preferences.map(recordOf)) {
    if (typeof name !== 'string') throw new Error('A preference in package.json has no name.');
    if (typeof value === 'string' || typeof value === 'boolean') defaults.set(branch + name, value);
    else if (Number.isInteger(value)) defaults.set(branch + name, Number(value) | 0);
  }
}
