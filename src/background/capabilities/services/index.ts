import type { methods, pageMethods } from '../../../protocol/capabilities/services';
import type { Capability } from '../capability';

export function createServices(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
