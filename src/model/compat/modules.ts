import type { FeatureTable } from './feature';

export const MODULES: FeatureTable = { chrome: { file: 'sdk/chrome' } };
