import { bestFor, resolveAddress } from '../../formats/chrome-registry';
import { t } from '../../locale/i18n';
import type { Addon } from '../../model/addon';
import type { Package, PackageManifest } from '../../model/package';
import { webURL } from '../../model/url';
import { browser } from '../../platform/browser';
import { toBase64 } from '../../protocol/base64';
import type { PackageRecord } from '../../store/database';
import {
  changePackages,
  loadPackages,
  readFiles,
  registryOf,
  savePackageRecord,
} from '../../store/packages';
import type { Hint, Provider } from './provider';

/** It travels with every view. */
const MAX_ICON_BYTES = 16 * 1024;
const ICON_TYPES: Partial<Record<string, string>> = {
  png: 'png',
  jpg: 'jpeg',
  jpeg: 'jpeg',
  gif: 'gif',
  svg: 'svg+xml',
  ico: 'x-icon',
};

export interface SourcedPackage extends Package {
  /** An address, or a file's name. */
  source: string;
}

/** The legacy packages that Tenon stores. Only the reconciler's jobs change them. */
export class HostedProvider implements Provider {
  readonly types = [
    { id: 'extension', name: t('typeExtensions'), uiPriority: 4000 },
    { id: 'theme', name: t('typeThemes'), uiPriority: 5000 },
    { id: 'dictionary', name: t('typeDictionaries'), uiPriority: 7000 },
    { id: 'locale', name: t('typeLocales'), uiPriority: 8000 },
  ];
  private records?: Map<string, PackageRecord>;
  private listener?: (hint: Hint) => void;

  async list(): Promise<Addon[]> {
    this.records ??= byId(await loadPackages());
    return [...this.records.values()].map(({ manifest, enabled, iconURL, revision, source }) => ({
      ...hostedAddon(manifest, source),
      enabled,
      iconURL,
      revision,
    }));
  }

  async setEnabled(id: string, enabled: boolean): Promise<void> {
    const old = this.records?.get(id);
    if (!old) throw new Error(t('errorNotInstalled', id));
    const record = { ...old, enabled };
    await savePackageRecord(record);
    this.records?.set(id, record);
  }

  /** Never needed: each is listed with its declaration. */
  readDeclaration({ declaration }: Addon) {
    return Promise.resolve(declaration);
  }

  watch(listener: (hint: Hint) => void): void {
    this.listener = listener;
  }

  /** A new add-on starts off, so that the reconciler turns it on after its dependencies. */
  async install(packages: SourcedPackage[]): Promise<void> {
    if (packages.length === 0) return;
    const put = packages.map((content) => ({
      content,
      source: content.source,
      iconURL: iconOf(content),
    }));
    this.records = byId(await changePackages({ put }));
  }

  async uninstall(id: string): Promise<void> {
    this.records = byId(await changePackages({ remove: [id] }));
    this.listener?.({ id, kind: 'removed' });
  }

  pathsOf(id: string): string[] {
    const record = this.records?.get(id);
    return record ? [...record.segment.entries.keys(), ...record.loosePaths] : [];
  }

  /** The file at a jar:, chrome: or resource: address. An add-on that is off registers no names. */
  async read(url: string): Promise<Uint8Array | undefined> {
    const records = [...(this.records?.values() ?? [])];
    const entry = resolveAddress(
      url,
      registryOf(records.filter(({ enabled }) => enabled)),
      browser.i18n.getUILanguage(),
    );
    const owner = records.find(({ segment }) => entry?.startsWith(segment.folder));
    if (!owner || entry === undefined) return undefined;
    return (await readFiles([[owner.id, entry.slice(owner.segment.folder.length)]]))[0];
  }
}

const byId = (records: PackageRecord[]) => new Map(records.map((record) => [record.id, record]));

/** The add-on that a manifest would be, once installed. */
export function hostedAddon(manifest: PackageManifest, source: string): Addon {
  const { id, version, type, requires, updateURL } = manifest;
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
    scope: 'profile',
    removal: 'background',
    declaration: { version, requires },
    origin: { source, updateURL },
  };
}

function iconOf({ manifest: { icon = '' }, files }: Package): string | undefined {
  const bytes = files.get(icon);
  const type = ICON_TYPES[icon.split('.').at(-1)?.toLowerCase() ?? ''];
  return bytes && type && bytes.length <= MAX_ICON_BYTES
    ? `data:image/${type};base64,${toBase64(bytes)}`
    : undefined;
}
