import type { methods, pageMethods } from '../../../protocol/capabilities/menus';
import type { Capability } from '../capability';

export function createMenus(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
