// The one import of the polyfill, which upstream no longer updates.
export { default as browser } from 'webextension-polyfill';

/** Set by the build. */
declare const TARGET: 'chrome' | 'firefox';

export const target = TARGET;
