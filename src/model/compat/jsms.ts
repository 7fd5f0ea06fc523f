import type { FeatureTable } from './feature';

export const JSMS: FeatureTable = {};
