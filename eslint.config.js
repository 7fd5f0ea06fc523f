import { join, relative, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Which folders of src/ each folder may import. docs/architecture.md gives the reasons. */
const LAYERS = {
  model: [],
  formats: ['model'],
  protocol: ['model'],
  platform: [],
  locale: ['model', 'platform'],
  store: ['model', 'formats', 'platform'],
  background: ['model', 'formats', 'protocol', 'platform', 'locale', 'store', 'sandbox', 'ui'],
  legacy: ['model', 'protocol'],
  sandbox: ['model', 'formats', 'protocol'],
  content: ['model', 'protocol', 'legacy'],
  client: ['legacy', 'protocol'],
  ui: ['model', 'protocol', 'platform', 'locale', 'store'],
  cli: ['model', 'formats', 'protocol', 'sandbox'],
};

/** Goes by where an import leads, since a folder deeper in may have a layer's name. */
const layers = {
  create: ({ filename, report }) => ({
    'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'({ source }) {
      const layerOf = (path) => relative(join(import.meta.dirname, 'src'), path).split(sep)[0];
      if (!source.value.startsWith('.') || source.value.endsWith('/package.json')) return;
      const [from, to] = [filename, join(filename, '..', source.value)].map(layerOf);
      if (from === to || LAYERS[from].includes(to)) return;
      const message = `${from}/ may import only: ${LAYERS[from].join(', ') || 'its own files'}.`;
      report({ node: source, message });
    },
  }),
};
const tenon = { rules: { layers } };

function layerRules(layer) {
  const patterns = [];
  if (layer !== 'cli') patterns.push({ regex: '^node:', message: 'This code runs in a browser.' });
  if (layer !== 'platform') {
    patterns.push({
      regex: '^webextension-polyfill$',
      allowTypeImports: true,
      message: 'Import platform/browser instead.',
    });
  }
  if (layer === 'background') {
    patterns.push({ regex: '/ui/(?!popup/prerender$)', message: 'The worker has no DOM.' });
  }
  if (layer === 'ui') {
    patterns.push({ regex: '/store/(?!published$)', message: 'Only the background writes.' });
  }
  return {
    files: [`src/${layer}/**`],
    plugins: { tenon },
    rules: {
      'tenon/layers': 'error',
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
    },
  };
}

export default defineConfig(
  { ignores: ['dist/', '**/*.{css,html,json,png,svg}'] },
  js.configs.recommended,
  {
    files: ['{src,scripts}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // `return act()` is how a handler says that it is done.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  Object.keys(LAYERS).map(layerRules),
  {
    // The same code is to run where there is no browser API.
    files: ['src/{model,formats,protocol,legacy}/**'],
    rules: {
      'no-restricted-globals': ['error', 'browser', 'chrome', 'window', 'document', 'fetch'],
    },
  },
  { files: ['*.js', 'scripts/**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['examples/**/*.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.webextensions } },
  },
  {
    // Legacy add-ons: Tenon calls their top-level functions, and `Cu.import` defines names.
    files: ['examples/*/bootstrap.js'],
    languageOptions: { sourceType: 'script' },
    rules: { 'no-undef': 'off', 'no-unused-vars': ['error', { vars: 'local' }] },
  },
  { files: ['examples/{base64,tab-counter}/**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  {
    // What test/support/caller.js puts in a calling extension.
    files: ['test/{e2e,bench}/**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        'AddonManager AddonManagerPrivate Application BrowserApp disconnect failure loaded log logAddonEvents next readResource reported start tenon'
          .split(' ')
          .map((name) => [name, 'readonly']),
      ),
    },
  },
  {
    // Tests also hold functions that run inside a page.
    files: ['test/**/*.{js,cjs}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.jest, ...globals.browser, ...globals.webextensions },
    },
  },
);
