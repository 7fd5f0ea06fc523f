import type { PackageManifest } from '../model/package';
import { APPLICATION_FIELDS, error, REQUIREMENT_FIELDS, TEXT_FIELDS, type Draft } from './draft';
import { FormatError, quote } from './error';
import { fieldsOf, type RdfNode } from './rdf';

export const INSTALL_SUBJECT = 'urn:mozilla:install-manifest';

const TYPES = new Map<string, PackageManifest['type']>([
  ['2', 'extension'],
  ['4', 'theme'],
  ['8', 'locale'],
  ['64', 'dictionary'],
]);
const MULTI_ITEM = '32';

export function requirementsOf(node: RdfNode): object[] {
  return node.nodes('requires').map((each) => fieldsOf(each, REQUIREMENT_FIELDS));
}

export function readInstallRdf(subjects: Map<string, RdfNode>): Draft {
  const node = subjects.get(INSTALL_SUBJECT);
  if (!node) {
    throw new FormatError('malformed', `install.rdf has no Description about ${INSTALL_SUBJECT}.`);
  }
  // Themes from before em:type are known by their internal name.
  const code = node.text('type') ?? (node.has('internalName') ? '4' : '2');
  const type = TYPES.get(code);
  const multiItem = code === MULTI_ITEM;
  const restartless = node.text('bootstrap')?.toLowerCase() === 'true';
  const translations = node.nodes('localized').flatMap((each) => {
    const text = fieldsOf(each, TEXT_FIELDS);
    return each.texts('locale').map((tag) => [tag, text] as const);
  });
  return {
    ...fieldsOf(node, ['id', 'version', 'updateURL', ...TEXT_FIELDS]),
    type,
    kind: type !== 'extension' ? 'data' : restartless ? 'bootstrap' : 'overlay',
    icon: node.text('iconURL'),
    requires: requirementsOf(node),
    localized: Object.fromEntries(translations),
    targetApplications: node.nodes('targetApplication').flatMap((each) => {
      const { id, ...bounds } = fieldsOf(each, APPLICATION_FIELDS);
      return id ? { id, ...bounds } : [];
    }),
    multiItem,
    problems: type || multiItem ? [] : [error(`Tenon does not know em:type ${quote(code)}.`)],
  };
}
