import type { FeatureTable } from './feature';

export const JSMS: FeatureTable = {
  'AddonManager.jsm': { file: 'jsm/addon-manager', grants: ['read-addons'] },
  'Services.jsm': { file: 'jsm/services' },
  'Timer.jsm': { file: 'jsm/timer' },
};
