import type { methods, pageMethods } from '../../../protocol/capabilities/clipboard';
import type { Capability } from '../capability';

export function createClipboard(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
