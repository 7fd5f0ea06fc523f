import type { methods, pageMethods } from '../../../protocol/capabilities/settings';
import type { Capability } from '../capability';

export function createSettings(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
