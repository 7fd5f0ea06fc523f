/**
 * One install, from its first byte to its outcome. Until the last step it lives only in memory, and
 * that step is one transaction, so whatever happens to it, what is installed stays whole.
 */
import { t } from '../../locale/i18n';
import { messageOf } from '../../model/errors';
import { InstallError, isOver, type InstallState, type InstallView } from '../../model/install';
import { PACKAGE_LIMITS } from '../../model/package';
import type { World } from '../../model/state';
import type { Offer } from '../../model/update';
import { compareVersions } from '../../model/version';
import { explainFailure } from '../explain-failure';
import type { HostedProvider, SourcedPackage } from '../providers/hosted';
import type { Reconciler } from '../reconciler';
import { findDependencies } from './dependencies';
import { megabytes, STALL_MS } from './download';
import { downloadPackage, pickOffered, unpack } from './obtain';
import { checkInstallable, itemOf, previewOf, withPackages } from './preview';

const PROGRESS_EVERY_MS = 100;

export interface InstallSurroundings {
  reconciler: Reconciler;
  hosted: HostedProvider;
  onChange(install: Install): void;
}

export class Install {
  view: InstallView;
  private packages: SourcedPackage[] = [];
  /** It came from the add-on's own update manifest, so it needs no consent if it disturbs nothing. */
  private isUpdate = false;
  private readonly abort = new AbortController();
  private upload?: { bytes: Uint8Array; done: () => void; timer: ReturnType<typeof setTimeout> };
  private shownAt = 0;

  constructor(
    private readonly surroundings: InstallSurroundings,
    basics: Pick<InstallView, 'key' | 'caller' | 'source' | 'completes'>,
  ) {
    this.view = {
      ...basics,
      state: 'downloading',
      progress: 0,
      maxProgress: -1,
      items: [],
      revision: 0,
    };
  }

  get state(): InstallState {
    return this.view.state;
  }

  fromURL(hash: string | undefined): Promise<void> {
    return this.load(() => downloadPackage(this.view.source, hash, false, this.transfer()));
  }

  fromUpdate(id: string, offer: Offer): Promise<void> {
    this.isUpdate = true;
    return this.load(
      () => downloadPackage(offer.link, offer.hash, true, this.transfer()),
      (packages) => [pickOffered(packages, id, offer)],
    );
  }

  /** The bytes follow through `append`. */
  fromFile(size: number): Promise<void> {
    return this.load(
      () =>
        new Promise((resolve, reject) => {
          if (size > PACKAGE_LIMITS.packedBytes)
            throw new InstallError(
              'corrupt',
              t('downloadTooLarge', megabytes(PACKAGE_LIMITS.packedBytes)),
            );
          const bytes = new Uint8Array(size);
          this.view = { ...this.view, maxProgress: size };
          this.upload = {
            bytes,
            done: () => resolve(bytes),
            timer: setTimeout(
              () => reject(new InstallError('network', t('uploadStalled'))),
              STALL_MS * 4,
            ),
          };
          if (size === 0) resolve(bytes);
        }),
    );
  }

  /** A part that comes twice is passed over, so that a request can be repeated. */
  append(offset: number, part: Uint8Array): void {
    const { upload } = this;
    if (!upload || offset < this.view.progress) return;
    if (offset > this.view.progress || offset + part.length > upload.bytes.length)
      throw new Error(t('uploadOutOfOrder'));
    upload.bytes.set(part, offset);
    this.onProgress(offset + part.length, upload.bytes.length);
    if (this.view.progress === upload.bytes.length) upload.done();
  }

  /** Goes on from `downloaded`: straight in if it is a harmless update, else to the person. */
  async proceed(): Promise<void> {
    if (this.state !== 'downloaded') return;
    this.set({ state: 'installing' });
    await this.guard('install-failed', async () => {
      const world = await this.surroundings.reconciler.current();
      const { preview } = this.review(world);
      const lackedBefore =
        this.isUpdate &&
        previewOf(world, [], this.packages[0]?.manifest.id).lacking.length >=
          preview.lacking.length;
      if (lackedBefore && preview.stops.length + preview.enable.length === 0)
        await this.commit([], [], false);
      else this.set({ ...this.review(world), state: 'consent' });
    });
  }

  /** Adds the missing dependencies to what the person is asked about. */
  async findMissing(): Promise<void> {
    if (this.state !== 'consent' && !(this.view.completes && this.state === 'downloading')) return;
    this.set({ state: 'planning', error: undefined });
    await this.guard('install-failed', async () => {
      const { reconciler } = this.surroundings;
      const roots = [
        ...this.packages.map(({ manifest }) => manifest.id),
        ...(this.view.completes ? [this.view.completes] : []),
      ];
      let error: InstallView['error'];
      try {
        const future = withPackages(await reconciler.current(), this.packages, []);
        this.packages = [
          ...this.packages,
          ...(await findDependencies(future, roots, this.abort.signal)),
        ];
      } catch (failure) {
        error = errorOf(failure);
      }
      this.set({
        ...this.review(await reconciler.current()),
        state: 'consent',
        searched: !error,
        error,
      });
    });
  }

  /** The person's yes. If anything is no longer as it was shown, they are asked again. */
  async accept(revision: number): Promise<void> {
    const { state, items, preview } = this.view;
    if (state !== 'consent' || revision !== this.view.revision || !preview) return;
    this.set({ state: 'installing', error: undefined });
    await this.guard('install-failed', async () => {
      const now = this.review(await this.surroundings.reconciler.current());
      if (JSON.stringify(now) === JSON.stringify({ items, preview }))
        await this.commit(preview.stops, preview.enable, true);
      else this.set({ ...now, state: 'consent' });
    });
  }

  /** Too late once the last step has begun. */
  cancel(): void {
    if (this.state !== 'installing') this.set({ state: 'cancelled' });
  }

  private async load(
    obtain: () => Promise<Uint8Array>,
    pick = (all: SourcedPackage[]) => all,
  ): Promise<void> {
    this.set({});
    await this.guard('download-failed', async () => {
      const bytes = await obtain();
      this.set({ state: 'checking', progress: bytes.length, maxProgress: bytes.length });
      const packages = pick(unpack(bytes, this.view.source));
      const world = await this.surroundings.reconciler.current();
      this.set({ items: packages.map((each) => itemOf(each, world)) });
      checkInstallable(packages, world);
      if (!isOver(this.state)) this.packages = packages;
      this.set({ state: 'downloaded' });
    });
    clearTimeout(this.upload?.timer);
    this.upload = undefined;
  }

  private review(world: World) {
    const preview = previewOf(world, this.packages, this.view.completes);
    return { items: this.packages.map((each) => itemOf(each, world)), preview };
  }

  private async commit(accepted: string[], enable: string[], consented: boolean): Promise<void> {
    const { reconciler, hosted } = this.surroundings;
    const { packages } = this;
    const stops = await reconciler.alter({
      accepted,
      future: (world) => {
        if (this.isUpdate) checkNewer(world, packages[0]);
        return withPackages(world, packages, enable);
      },
      commit: () =>
        hosted.install(packages).catch((error: unknown) => {
          const full = (error as Error | undefined)?.name === 'QuotaExceededError';
          throw new InstallError(
            'storage',
            full ? t('installQuota') : t('installNotStored', messageOf(error)),
          );
        }),
      asked: consented,
    });
    this.set(
      stops.length === 0
        ? { state: 'installed' }
        : { ...this.review(await reconciler.current()), state: 'consent' },
    );
  }

  private async guard(failed: InstallState, work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.set({ state: failed, error: errorOf(error) }));
  }

  private transfer() {
    return {
      signal: this.abort.signal,
      onProgress: (received: number, total: number) => this.onProgress(received, total),
    };
  }

  private onProgress(progress: number, maxProgress: number): void {
    this.view = { ...this.view, progress, maxProgress };
    if (Date.now() - this.shownAt < PROGRESS_EVERY_MS && progress !== maxProgress) return;
    this.shownAt = Date.now();
    this.set({});
  }

  /** An outcome is final: work that was under way when it came changes nothing. */
  private set(patch: Partial<InstallView>): void {
    if (isOver(this.state)) return;
    this.view = { ...this.view, ...patch, revision: this.view.revision + 1 };
    if (isOver(this.view.state)) {
      this.abort.abort();
      this.packages = [];
      clearTimeout(this.upload?.timer);
      this.upload = undefined;
    }
    this.surroundings.onChange(this);
  }
}

/** An update neither brings back an add-on that was removed meanwhile, nor downgrades one. */
function checkNewer({ addons }: World, update: SourcedPackage | undefined): void {
  const installed = addons.find(({ id }) => id === update?.manifest.id);
  if (!update || !installed)
    throw new InstallError('wrong-id', t('errorNotInstalled', update?.manifest.name ?? ''));
  if (compareVersions(update.manifest.version, installed.version) > 0) return;
  throw new InstallError('corrupt', t('updateNotNewer', installed.name, installed.version));
}

function errorOf(error: unknown): InstallView['error'] {
  if (error instanceof InstallError)
    return { code: error.code, message: error.message, unreachable: error.unreachable };
  return { code: 'storage', message: explainFailure(error) };
}
