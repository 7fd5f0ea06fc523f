import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Chromium's id for a manifest `key`: the start of its SHA-256, written with the letters a to p. */
export function chromeIdOf(key) {
  const hex = createHash('sha256').update(Buffer.from(key, 'base64')).digest('hex').slice(0, 32);
  return hex.replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 16)));
}

const keyOf = (seed) => Buffer.from(seed).toString('base64');

/** Both ids follow from a seed, so a fixture can name another that is not installed yet. */
export function fixtureId(browser, seed) {
  const key = keyOf(seed);
  return browser === 'chromium' ? chromeIdOf(key) : `${chromeIdOf(key)}@fixture.test`;
}

/** Writes a real extension, or with `theme` a theme, and returns its id. */
export function writeFixture(folder, browser, seed, spec) {
  const { name, version = '1.0', id = fixtureId(browser, seed), requires, theme, manifest } = spec;
  const files = {
    ...(requires && { 'requires.json': JSON.stringify({ requires }) }),
    ...spec.files,
  };
  files['manifest.json'] = JSON.stringify({
    manifest_version: theme ? 2 : 3,
    name,
    version,
    ...(browser === 'chromium'
      ? { key: keyOf(seed), manifest_version: 3 }
      : { browser_specific_settings: { gecko: { id } } }),
    ...(theme && { theme: { colors: { frame: [20, 90, 120] } } }),
    ...('requires.json' in files && {
      web_accessible_resources: [{ resources: ['requires.json'], extension_ids: ['*'] }],
    }),
    ...manifest,
  });
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return id;
}
