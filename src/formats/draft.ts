import type { LocalizedText, PackageManifest, Problem } from '../model/package';
import type { Requirement } from '../model/requirement';
import { webURL } from '../model/url';
import { isVersion } from '../model/version';
import { quote } from './error';
import { readRequires } from './requires';

/** What one manifest file says, before the checks that are the same for every kind. */
export interface Draft extends Partial<Omit<PackageManifest, 'requires'>> {
  /** Entries in the form of requires.json, unchecked. */
  requires?: unknown;
  problems?: Problem[];
  /** It only wraps other packages. */
  multiItem?: boolean;
}

export const TEXT_FIELDS = ['name', 'description', 'creator', 'homepageURL'] as const;
export const APPLICATION_FIELDS = ['id', 'minVersion', 'maxVersion'] as const;
export const REQUIREMENT_FIELDS = [
  ...APPLICATION_FIELDS,
  'name',
  'range',
  'homepageURL',
  'updateURL',
] as const;

export const error = (message: string): Problem => ({ severity: 'error', message });
export const warning = (message: string): Problem => ({ severity: 'warning', message });

const ADDON_ID = /^(\{[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}|[\w.+-]*@[\w.-]+)$/i;
const PLACEHOLDER = /@[\w.-]+@|__\w+__|##|\$[{(\w]|%[\w.]+%|\{\{|<%|^\{[a-z_.]+\}$|^[<[].*[>\]]$/i;
const MAX_LENGTH = 255;
/** One text can be given for many languages, and each copy is stored. */
const MAX_LANGUAGES = 300;
const MAX_TRANSLATION = 4000;

export const isAddonId = (text: string) => ADDON_ID.test(text);
export const isPlaceholder = (text: string) => text.length <= MAX_LENGTH && PLACEHOLDER.test(text);

export function withoutAbsent<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

export function finishDraft(draft: Draft): { manifest: PackageManifest; problems: Problem[] } {
  const { id = '', version = '', type = 'extension', kind = 'overlay' } = draft;
  const problems = [...(draft.problems ?? [])];
  const translations = Object.entries(draft.localized ?? {}).slice(0, MAX_LANGUAGES);
  const english = translations.find(([tag]) => /^en\b/i.test(tag)) ?? translations[0];
  const name = draft.name ?? english?.[1].name;

  // A browser gives an id to a WebExtension that has none.
  if (id || kind !== 'webextension') {
    problems.push(...faultsOf('id', id, isAddonId, 'of the form name@example.org or {GUID}'));
  }
  problems.push(...faultsOf('version', version, isVersion, 'a version such as 1.2 or 2.0b9'));
  if (!name) problems.push(error('The manifest has no name.'));

  const link = (field: 'homepageURL' | 'updateURL') => {
    const url = draft[field];
    if (!url || webURL(url)) return url;
    problems.push(warning(`The ${field} ${quote(url)} is not an http or https address.`));
    return undefined;
  };
  const manifest = withoutAbsent({
    id,
    version,
    name: name ?? id,
    type,
    kind,
    description: draft.description ?? english?.[1].description,
    creator: draft.creator,
    homepageURL: link('homepageURL'),
    updateURL: link('updateURL'),
    icon: draft.icon,
    requires: checkRequires(draft.requires, problems),
    localized: english && Object.fromEntries(translations.map(tidyTranslation)),
    targetApplications: draft.targetApplications?.length
      ? draft.targetApplications.map(withoutAbsent)
      : undefined,
  });
  return { manifest, problems };
}

function faultsOf(field: string, value: string, test: (text: string) => boolean, form: string) {
  if (!value) return [error(`The manifest has no ${field}.`)];
  const subject = `The ${field} ${quote(value)}`;
  if (value.length > MAX_LENGTH) return [error(`${subject} is over ${MAX_LENGTH} characters.`)];
  if (isPlaceholder(value)) {
    return [error(`${subject} is a build placeholder. Run the add-on's build, or fill it in.`)];
  }
  return test(value) ? [] : [error(`${subject} is not ${form}.`)];
}

function checkRequires(list: unknown, problems: Problem[]): Requirement[] {
  if (list === undefined || list === null) return [];
  const { requires = [], problems: faults = [] } = readRequires(list);
  // With a requirement lost, the add-on would start without something it needs.
  const allKept = Array.isArray(list) && list.length === requires.length;
  problems.push(...faults.map(allKept ? warning : error));
  return requires;
}

function tidyTranslation([tag, text]: [string, LocalizedText]): [string, LocalizedText] {
  const [name, description, creator, link] = TEXT_FIELDS.map((field) =>
    text[field]?.slice(0, MAX_TRANSLATION),
  );
  return [tag, withoutAbsent({ name, description, creator, homepageURL: webURL(link) && link })];
}
