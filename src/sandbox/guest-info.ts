import type { PackageManifest, Registration } from '../model/package';
import { folderOf, jarURL } from '../model/resource-url';
import type { GuestInfo, Platform } from '../protocol/bridge';

export function guestInfo(
  { id, name, version, kind }: PackageManifest,
  registrations: readonly Registration[],
  platform: Platform,
): GuestInfo {
  const isSdk = kind === 'sdk';
  return {
    ...platform,
    ...{ id, name, version },
    kind: isSdk ? 'sdk' : 'bootstrap',
    root: jarURL(folderOf(id)),
    resourceHost: isSdk ? registrations[0]?.name : undefined,
  };
}
