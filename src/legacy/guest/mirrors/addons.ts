import { createAddonManager } from '../../addon-manager';
import { createApplication } from '../../fuel';
import { attach } from '../channel';
import { link } from './grants';

export const { AddonManager, AddonManagerPrivate } = createAddonManager(link);
export const Application = createApplication(link, AddonManager);
attach('addons');
