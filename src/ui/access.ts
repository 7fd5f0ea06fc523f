import type { Permissions } from 'webextension-polyfill';
import { ALL_SITES, isTabGrant, type Grant } from '../model/grants';
import type { AddonView } from '../model/view';
import { browser } from '../platform/browser';
import { commit } from './actions';
import type { Scene } from './scene';

export const GRANT_LABELS = {
  'read-addons': 'grantReadAddons',
  'manage-addons': 'grantManageAddons',
  'read-tabs': 'grantReadTabs',
  'control-tabs': 'grantControlTabs',
  network: 'grantNetwork',
} as const;

const needsTabsPermission = (grants: Grant[], scene: Scene) =>
  !scene.tabsPermitted && grants.some(isTabGrant);

/** The browser's own permissions that these grants rest on and Tenon lacks, if there are any. */
export function lackingFor(grants: Grant[], scene: Scene): Permissions.Permissions | undefined {
  const permissions = needsTabsPermission(grants, scene) ? ['tabs' as const] : [];
  const origins = grants.includes('network') && !scene.sitesPermitted ? [ALL_SITES] : [];
  return permissions.length + origins.length > 0 ? { permissions, origins } : undefined;
}

/** Call it straight from a click: the browser asks for a permission only in answer to one. */
export async function permit(grants: Grant[], scene: Scene): Promise<boolean> {
  const lacking = lackingFor(grants, scene);
  return !lacking || browser.permissions.request(lacking);
}

/** The same goes for this. */
export async function allow(
  { id, sandboxed }: AddonView,
  grants: Grant[],
  scene: Scene,
): Promise<void> {
  // The browser's question may close the popup, so the grant is sent first. It waits for the answer.
  const sent = commit({ kind: 'allow', id, grants }, scene);
  const permitted = await permit(grants, scene);
  await sent;
  if (!permitted && !sandboxed)
    await commit({ kind: 'deny', id, grants: grants.filter(isTabGrant) }, scene);
}
