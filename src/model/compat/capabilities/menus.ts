import type { FeatureTables } from '../feature';

export const MENUS: FeatureTables = {};
