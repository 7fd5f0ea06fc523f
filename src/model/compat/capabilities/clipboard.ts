import type { FeatureTables } from '../feature';

export const CLIPBOARD: FeatureTables = {};
