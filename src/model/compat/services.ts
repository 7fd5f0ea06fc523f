import type { FeatureTable } from './feature';

export const SERVICES: FeatureTable = {
  wm: { file: 'services/wm' },
  ww: { file: 'services/ww' },
};
