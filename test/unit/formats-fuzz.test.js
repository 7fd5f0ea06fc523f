import fc from 'fast-check';
import { FormatError } from '../../src/formats/error';
import { writeHtmlManifest } from '../../src/formats/html-writer';
import { readLoneManifest } from '../../src/formats/lone-manifest';
import { readPackages } from '../../src/formats/package';
import { readUpdateManifest } from '../../src/formats/update-manifest';
import { SEED } from '../support/graphs';
import { bytesOf, installRdf, KITE, node, readFolder, updateRdf, zip } from './package-fixtures';

function survives(inputs, ...readers) {
  const property = fc.property(inputs, (input) => {
    for (const read of readers) {
      try {
        read(input);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 1000 });
}

/** The sample, with a few stretches overwritten, lengthened or cut. */
function damaged(sample) {
  const bytes = bytesOf(sample);
  const place = fc.noBias(fc.nat(bytes.length));
  const overwrite = fc.tuple(place, fc.nat(255)).map(([at, byte]) => [at, 1, byte]);
  const splice = fc.tuple(place, fc.nat(40), fc.nat(255));
  const edit = fc.oneof({ arbitrary: overwrite, weight: 5 }, splice);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      Uint8Array.from(edits.reduce((all, each) => all.toSpliced(...each), [...bytes])),
    );
}

const asAnyManifest = [
  readUpdateManifest,
  (bytes) => readLoneManifest(bytes, 'file', new Map()),
  ...['install.rdf', 'manifest.xhtml', 'manifest.json', 'package.json', 'harness-options.json'].map(
    (name) => (bytes) => readFolder({ [name]: bytes }),
  ),
];

test('throws only FormatError for a damaged archive', () => {
  survives(fc.oneof(damaged(zip(KITE)), damaged(zip({ 'a.xpi': zip(KITE) }))), readPackages);
});

test('throws only FormatError for damaged XML', () => {
  const requires = node({ id: 'a@b', minVersion: '1' });
  const samples = [
    installRdf({ requires, name: '&e;' }).replace(
      '<RDF',
      '<!DOCTYPE RDF [<!ENTITY e "&#65;">]><RDF',
    ),
    updateRdf(node({ version: '1', requires })),
    writeHtmlManifest({ ...readFolder(KITE).manifest, requires: [{ id: 'a@b' }] }),
  ];
  survives(fc.oneof(...samples.map(damaged)), ...asAnyManifest);
});

test('throws only FormatError for JSON with values of the wrong type', () => {
  const keys = `id name version author icon icons locales requires main lib metadata resources
    jetpackID manifest_version default_locale addons updates toString __proto__`.split(/\s+/);
  const { object } = fc.letrec((tie) => ({
    object: fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 6 }),
    value: fc.oneof({ maxDepth: 3 }, fc.jsonValue({ maxDepth: 1 }), tie('object'), tie('list')),
    list: fc.array(tie('value'), { maxLength: 3 }),
  }));
  survives(object.map(bytesOf), ...asAnyManifest);
});

test('throws only FormatError for a damaged chrome.manifest', () => {
  const lines =
    'manifest chrome.manifest\nskin kite a jar:jar:a.jar!/b.jar!/%20/\nresource kite ./';
  const jar = zip({ 'b.jar': zip({ file: '' }) });
  survives(damaged(lines), (text) =>
    readFolder({ ...KITE, 'chrome.manifest': text, 'a.jar': jar }),
  );
});
