import type { Problem } from '../model/package';
import { APPLICATION_FIELDS, error, TEXT_FIELDS, type Draft } from './draft';
import { quote } from './error';
import { readHtmlPage } from './html-fields';

const TYPES = ['extension', 'theme', 'locale', 'dictionary'] as const;
const KINDS = ['bootstrap', 'sdk', 'overlay', 'data', 'webextension'] as const;

/** docs/formats.md defines the format. `name` is for messages. */
export function readHtmlManifest(bytes: Uint8Array, name: string): Draft {
  const page = readHtmlPage(bytes, name, 'install-manifest');
  const problems: Problem[] = [];
  function oneOf<T extends string>(field: string, allowed: readonly T[]): T | undefined {
    const [value] = page.texts(field);
    const known = allowed.find((each) => each === value?.toLowerCase());
    if (value && !known) {
      problems.push(error(`The ${field} ${quote(value)} is not one of ${allowed.join(', ')}.`));
    }
    return known;
  }
  const type = oneOf('type', TYPES) ?? 'extension';
  const translations = page.items('localized').flatMap((item) => {
    const text = item.pick(TEXT_FIELDS);
    return item.texts('locale').map((tag) => [tag, text] as const);
  });
  return {
    ...page.pick(['id', 'version', 'updateURL', 'icon', ...TEXT_FIELDS]),
    type,
    kind: oneOf('kind', KINDS) ?? (type === 'extension' ? 'bootstrap' : 'data'),
    requires: page.requirements(),
    localized: Object.fromEntries(translations),
    targetApplications: page.items('targetApplications').flatMap((item) => {
      const { id, ...bounds } = item.pick(APPLICATION_FIELDS);
      return id ? { id, ...bounds } : [];
    }),
    problems,
  };
}
