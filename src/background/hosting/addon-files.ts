import { filesToReady, type AddonFiles } from '../../sandbox/files';
import { SANDBOX_LIMITS } from '../../sandbox/limits';
import type { PackageRecord } from '../../store/database';
import { readReady } from '../../store/packages';

/** Reads ahead, since an add-on expects its files in the middle of a turn. */
export async function filesOf(record: PackageRecord): Promise<AddonFiles> {
  const { manifest, segment, registrations, looseSizes } = record;
  const packed = [...segment.entries].map(([path, { size }]): [string, number] => [path, size]);
  const sizes = new Map([...packed, ...looseSizes]);
  return {
    name: manifest.name,
    folder: segment.folder,
    registrations,
    paths: new Set(sizes.keys()),
    ready: await readReady(record, filesToReady(sizes, SANDBOX_LIMITS.readyBytes)),
  };
}
