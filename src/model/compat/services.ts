import type { FeatureTable } from './feature';

export const SERVICES: FeatureTable = {};
