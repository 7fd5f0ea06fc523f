/** Default values. They are never stored: each start declares them again. */
import type { PreferenceValue } from '../../../model/preferences';
import { addon, callHost } from '../../guest/host';
import { readDefaults } from './file';

export const defaults = new Map<string, PreferenceValue>([
  ['general.useragent.locale', addon.language],
  ['intl.accept_languages', addon.language],
  ['intl.locale.matchOS', false],
]);

for (const path of callHost('list').sort()) {
  if (!/^defaults\/preferences\/[^/]+\.js$/.test(path)) continue;
  for (const [name, value] of readDefaults(path)) defaults.set(name, value);
}
