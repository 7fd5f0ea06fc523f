import type { FeatureKind } from './feature';

const PREFIXES = {
  module: '',
  jsm: '',
  service: 'Services.',
  contract: '@mozilla.org/',
  window: 'window.',
  components: 'Components.',
};

/** How the report names a row of a table. */
export const labelOf = (kind: FeatureKind | 'components' | 'content', name: string) =>
  kind === 'content' ? `${name} in a content script` : PREFIXES[kind] + name;
