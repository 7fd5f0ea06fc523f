import { AddonManager } from '../../guest/mirrors/addons';

export const getAddonByID = (id: string) => AddonManager.getAddonByID(id);
