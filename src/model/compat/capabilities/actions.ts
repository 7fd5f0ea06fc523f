import type { FeatureTables } from '../feature';

export const ACTIONS: FeatureTables = {};
