/** How a package looks in the list of add-ons. */
import { bestFor } from '../../formats/chrome-registry';
import type { Addon } from '../../model/addon';
import { mediaTypeOf } from '../../model/media-type';
import { isRunnable, type Package, type PackageManifest } from '../../model/package';
import { webURL } from '../../model/url';
import { browser } from '../../platform/browser';
import { toBase64 } from '../../protocol/base64';

/** It travels with every view. */
const MAX_ICON_BYTES = 16 * 1024;

/** The add-on that a manifest would be, once installed. */
export function hostedAddon(manifest: PackageManifest, source: string): Addon {
  const { id, version, type, kind, requires, updateURL } = manifest;
  const [, local] =
    bestFor(
      browser.i18n.getUILanguage(),
      Object.entries(manifest.localized ?? {}),
      ([tag]) => tag,
    ) ?? [];
  return {
    id,
    version,
    type,
    name: local?.name ?? manifest.name,
    description: local?.description ?? manifest.description ?? '',
    creator: local?.creator ?? manifest.creator,
    homepageURL: webURL(local?.homepageURL ?? manifest.homepageURL),
    enabled: false,
    sandboxed: isRunnable(kind) || undefined,
    lock: kind === 'overlay' ? kind : undefined,
    scope: 'profile',
    removal: 'background',
    declaration: { version, requires },
    origin: { source, updateURL },
  };
}

export function iconOf({ manifest: { icon = '' }, files }: Package): string | undefined {
  const bytes = files.get(icon);
  const type = mediaTypeOf(icon);
  return bytes && type?.startsWith('image/') && bytes.length <= MAX_ICON_BYTES
    ? `data:${type};base64,${toBase64(bytes)}`
    : undefined;
}
