import type { FeatureTables } from '../feature';

export const SETTINGS: FeatureTables = {};
