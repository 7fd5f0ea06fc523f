import type { methods, pageMethods } from '../../../protocol/capabilities/frames';
import type { Capability } from '../capability';

export function createFrames(): Capability<typeof methods, typeof pageMethods> {
  return { guest: {}, page: {} };
}
