import type { FeatureTables } from '../feature';

export const FRAMES: FeatureTables = {};
