import type { Feature, FeatureTable } from './feature';

const XRAY_HELPER: Feature = {
  file: '../content/scripts',
  failsIn: {
    chrome: 'Outside a panel, a content script cannot reach the objects of the page’s own scripts.',
  },
  port: 'a script in the MAIN world',
};

/** The names that a content script had in Firefox, and that not every browser has. */
export const CONTENT_NAMES: FeatureTable = Object.fromEntries(
  ['unsafeWindow', 'wrappedJSObject', 'cloneInto', 'exportFunction', 'createObjectIn'].map(
    (name) => [name, XRAY_HELPER],
  ),
);
