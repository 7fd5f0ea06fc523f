import { ALL_GRANTS, type Grant } from '../../model/grants';
import type { Package } from '../../model/package';

/** The grants that a package's code looks like it needs, with what they imply. */
export function grantsNeeded({ manifest }: Package): Grant[] {
  return manifest.kind === 'bootstrap' || manifest.kind === 'sdk' ? ALL_GRANTS : [];
}
