import type { FeatureTables } from '../feature';

export const MESSAGES: FeatureTables = {};
