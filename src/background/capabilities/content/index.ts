import type { methods, pageMethods } from '../../../protocol/capabilities/content';
import type { Capability } from '../capability';

export function createContent(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
