import type { FeatureTable } from './feature';

/** The SDK's test framework. */
export const TEST_MODULES: FeatureTable = {};
