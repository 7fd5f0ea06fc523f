export { AddonManager, AddonManagerPrivate } from '../guest/mirrors/addons';
