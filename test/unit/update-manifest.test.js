import { readFileSync } from 'node:fs';
import { readUpdateManifest } from '../../src/formats/update-manifest';
import { offersAbove } from '../../src/model/update';
import { bytesOf, FIREFOX, installRdf, node, rdf, refusal, updateRdf } from './package-fixtures';

const read = (file) => Object.fromEntries(readUpdateManifest(bytesOf(file)));
const app = (fields) => `<em:targetApplication>${node(fields)}</em:targetApplication>`;

const link = 'https://example.org/kite-1.1.xpi';
const hash = 'sha256:…';
const need = { id: 'string@example.org', maxVersion: '3.*' };
const download = { updateLink: link, updateHash: hash };
const other = app({ id: 'mail@example.org', updateLink: 'https://example.org/mail.xpi' });
const [, DOCS_EXAMPLE] = readFileSync('docs/formats.md', 'utf8').match(/(?<=```html\n)[^`]*/g);

test.each([
  [
    'RDF, from under Firefox',
    updateRdf(
      node({ version: 1.1 }, other + app({ id: FIREFOX, ...download, requires: node(need) })),
    ),
  ],
  [
    'RDF, from under any application',
    updateRdf(node({ version: 1.1, requires: node(need) }, app({ id: 'a@b', ...download }))),
  ],
  ['RDF, from the version', updateRdf(node({ version: 1.1, ...download, requires: node(need) }))],
  [
    'RDF, by reference',
    rdf(`<Description about="urn:v" em:version="1.1" em:updateLink="${link}" em:updateHash="${hash}">
           <em:requires em:id="${need.id}" em:maxVersion="3.*"/></Description>
         <Description about="urn:mozilla:theme:kite@example.org"><em:updates resource="#all"/></Description>
         <Seq ID="all"><li resource="urn:v"/></Seq>`),
  ],
  [
    'JSON',
    {
      addons: {
        'kite@example.org': {
          updates: [{}, { version: '1.1', update_link: link, update_hash: hash, requires: [need] }],
        },
      },
    },
  ],
  ['the HTML example in the docs', DOCS_EXAMPLE],
])('reads a release in %s', (_form, file) => {
  expect(read(file)).toEqual({
    'kite@example.org': [{ version: '1.1', link, hash, requires: [need] }],
  });
});

const ERAS = Object.entries({ 1.4: '38.0', '2.0': '57.0', 1.5: '45.0' });
const gecko = (min) => ({ gecko: { strict_min_version: min } });

test.each([
  updateRdf(
    ...ERAS.map(([version, minVersion]) =>
      node({ version }, app({ id: FIREFOX, minVersion, ...download })),
    ),
  ),
  {
    addons: {
      'kite@example.org': {
        updates: ERAS.map(([version, min]) => ({
          version,
          update_link: link,
          applications: gecko(min),
        })),
      },
    },
  },
])('a release for Firefox 57 does not hide a legacy one (form %#)', (file) => {
  const { safe } = offersAbove('1.0', read(file)['kite@example.org'], link);
  expect(safe.map(({ version }) => version)).toEqual(['1.5', '1.4', '2.0']);
});

test("gives no link where Firefox's is empty, even if another application has one", () => {
  const file = updateRdf(node({ version: 1 }, other + app({ id: FIREFOX, updateLink: '' })));
  expect(read(file)['kite@example.org']).toEqual([{ version: '1', requires: [] }]);
});

test.each([
  rdf(''),
  updateRdf(),
  '{}',
  '{"addons":{}}',
  '<html><body id="update-manifest"/></html>',
])('finds nothing in an empty one (%#)', (file) => expect(read(file)).toEqual({}));

test('refuses references that multiply a small file', () => {
  const shared = `<Description about="urn:v" em:version="1" em:updateLink="${'x'.repeat(99_999)}"/>`;
  const file = updateRdf(...Array(999).fill('<Description about="urn:v"/>'));
  expect(() => read(file.replace('</RDF>', `${shared}</RDF>`))).toThrow(
    refusal('limit', 'references'),
  );
});

test.each([
  ['', 'unknown-format', 'empty'],
  ['<!DOCTYPE html><html><p>Not found<br>', 'unknown-format', 'HTML page'],
  ['<Error><Code>Denied</Code></Error>', 'unknown-format', 'not an update manifest'],
  ['{"message":"Not found"}', 'unknown-format', 'not an update manifest'],
  [installRdf(), 'unknown-format', 'not an update manifest'],
  [updateRdf().slice(0, -20), 'malformed', 'not well-formed XML'],
  [DOCS_EXAMPLE.slice(0, -20), 'malformed', 'not well-formed XML'],
  ['{"addons":{"a@b":', 'malformed', 'not valid JSON'],
  ['{"addons":[]}', 'malformed', '"addons"'],
  ['{"addons":{"a@b":{"updates":1}}}', 'malformed', '"updates" list for "a@b"'],
  ['{"addons":{"a@b":{"updates":[{}]}}}', 'malformed', 'no update with both'],
  [updateRdf(node({ updateLink: link })), 'malformed', 'no update with both'],
])('tells a broken one from something else (%#)', (file, code, words) => {
  expect(() => read(file)).toThrow(refusal(code, words));
});
