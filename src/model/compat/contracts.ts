import type { FeatureTable } from './feature';

export const CONTRACTS: FeatureTable = {};
