import type { FeatureTables } from '../feature';

export const CONTENT: FeatureTables = {};
