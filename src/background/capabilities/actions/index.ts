import type { methods, pageMethods } from '../../../protocol/capabilities/actions';
import type { Capability } from '../capability';

export function createActions(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
