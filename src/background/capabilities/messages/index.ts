import type { methods, pageMethods } from '../../../protocol/capabilities/messages';
import type { Capability } from '../capability';

export function createMessages(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
