import type { FeatureTable } from './feature';

/** The SDK modules that reach the browser. */
export const BROWSER_MODULES: FeatureTable = {};
