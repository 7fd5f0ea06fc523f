import type { FeatureTables } from '../feature';

export const SERVICES: FeatureTables = {};
