import { isTabGrant, type Grant } from '../model/grants';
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

export const needsTabsPermission = (grants: Grant[], scene: Scene) =>
  !scene.tabsPermitted && grants.some(isTabGrant);

/** Call it straight from a click: the browser asks for a permission only in answer to one. */
export async function allow({ id }: AddonView, grants: Grant[], scene: Scene): Promise<void> {
  // The browser's question may close the popup, so the grant is sent first. It waits for the answer.
  const sent = commit({ kind: 'allow', id, grants }, scene);
  const permitted =
    !needsTabsPermission(grants, scene) ||
    (await browser.permissions.request({ permissions: ['tabs'] }));
  await sent;
  if (!permitted) await commit({ kind: 'deny', id, grants: grants.filter(isTabGrant) }, scene);
}
