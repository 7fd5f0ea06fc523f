/** Default values. Each start declares them again. */
import { initialValues } from '../../../model/compat/firefox-prefs';
import { isDefaultsFile, parseDefaults } from '../../../model/default-prefs';
import type { PreferenceValue } from '../../../model/preferences';
import { log } from '../../guest/console';
import { addon, callHost } from '../../guest/host';

export const hostBrowser = addon.host === 'chrome' ? 'chrome' : 'firefox';

export const defaults = new Map<string, PreferenceValue>([
  ['general.useragent.locale', addon.language],
  ['intl.accept_languages', addon.language],
  ['intl.locale.matchOS', false],
  ...initialValues(hostBrowser),
]);

for (const path of callHost('list').filter(isDefaultsFile).sort()) {
  const text = callHost('read', addon.root + encodeURI(path), 'text') ?? '';
  const { found, faultyLine: line } = parseDefaults(text);
  for (const [name, value] of found) defaults.set(name, value);
  if (line)
    log('warn', `${path}:${line} is not pref("name", value), so the rest of it is left out.`, '');
}
