import type { FeatureTable } from './feature';

export const WINDOW: FeatureTable = {};
