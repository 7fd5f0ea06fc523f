import { webURL } from '../model/url';
import { TenonError, type AddonData } from '../protocol/api';
import { CONSTANTS as C } from './constants';
import { invalid, unsupported, type Call, type Link } from './link';
import type { Optimistic } from './optimistic';
import { addonResourceURI, hasPath, type FileURI } from './resources';
import type { UpdateListener } from './updates';
import { uriOf, type URI } from './uri';

export interface AddonListener {
  onEnabling?(addon: Addon, needsRestart: boolean): void;
  onEnabled?(addon: Addon): void;
  onDisabling?(addon: Addon, needsRestart: boolean): void;
  onDisabled?(addon: Addon): void;
  onInstalling?(addon: Addon, needsRestart: boolean): void;
  onInstalled?(addon: Addon): void;
  onUninstalling?(addon: Addon, needsRestart: boolean): void;
  onUninstalled?(addon: Addon): void;
  onOperationCancelled?(addon: Addon): void;
  onPropertyChanged?(addon: Addon, properties: string[]): void;
}

/** An add-on's data, with the operation that listeners are being told of or that is on its way. */
export type AddonState = Optimistic<AddonData & { operation?: number }>;

/** What an `Addon` needs from those around it. */
export interface AddonHost {
  onFailure(addon: Addon): void;
  findUpdates(addon: Addon, listener: UpdateListener, reason: number): void;
  pathsOf(id: string): readonly string[];
}

const SCOPES = {
  profile: C.SCOPE_PROFILE,
  user: C.SCOPE_USER,
  application: C.SCOPE_APPLICATION,
  system: C.SCOPE_SYSTEM,
};
/** In the order of the AUTOUPDATE constants. */
const AUTO_UPDATE = ['off', 'default', 'on'] as const;
const BROWSER_UPDATES = 'The browser updates its own extensions and themes.';
const BROWSER_FILES = 'The browser shows one extension’s files to no other.';

/** A live view of one add-on. The same object stands for it until it is uninstalled. */
export class Addon {
  readonly #link: Link;
  readonly #state: AddonState;
  readonly #host: AddonHost;

  constructor(link: Link, state: AddonState, host: AddonHost) {
    this.#link = link;
    this.#state = state;
    this.#host = host;
  }

  get id(): string {
    return this.#state.value.id;
  }
  get name(): string {
    return this.#state.value.name;
  }
  get version(): string {
    return this.#state.value.version;
  }
  get type(): string {
    return this.#state.value.type;
  }
  get description(): string {
    return this.#state.value.description;
  }
  get homepageURL(): string | null {
    return this.#state.value.homepageURL ?? null;
  }
  get optionsURL(): string | null {
    return this.#state.value.optionsURL ?? null;
  }
  get optionsType(): number | null {
    return this.optionsURL ? C.OPTIONS_TYPE_TAB : null;
  }
  get iconURL(): string | null {
    return this.#state.value.iconURL ?? null;
  }
  get installDate(): Date {
    return new Date(this.#state.value.installedAt);
  }
  get updateDate(): Date {
    return new Date(this.#state.value.updatedAt);
  }
  get scope(): number {
    return SCOPES[this.#state.value.scope];
  }
  get foreignInstall(): boolean {
    return this.scope === C.SCOPE_USER;
  }
  get isActive(): boolean {
    return this.#state.value.isActive;
  }
  get appDisabled(): boolean {
    return this.#state.value.appDisabled;
  }
  get dependencies(): readonly string[] {
    return Object.freeze([...this.#state.value.dependencies]);
  }

  /** The browser names no author for its own extensions. */
  get creator(): { name: string; url: string | null } | null {
    const { creator: name } = this.#state.value;
    return name
      ? Object.defineProperty({ name, url: null }, 'toString', { value: () => name })
      : null;
  }

  get sourceURI(): URI | null {
    const source = webURL(this.#state.value.origin?.source);
    return source ? uriOf(source) : null;
  }

  get updateURL(): string | null {
    return this.#state.value.origin?.updateURL ?? null;
  }

  /** False only for a XUL overlay: Tenon holds no application's version against an add-on. */
  get isCompatible(): boolean {
    return !this.#state.value.incompatible;
  }

  get operationsRequiringRestart(): number {
    return C.OP_NEEDS_RESTART_NONE;
  }

  get pendingOperations(): number {
    const { operation = C.PENDING_NONE, pendingUninstall } = this.#state.value;
    return operation | (pendingUninstall ? C.PENDING_UNINSTALL : 0);
  }

  /** What this caller can do now, which also takes its grant. */
  get permissions(): number {
    if (!this.#link.has('manage-addons')) return 0;
    const { switchable, removable, userDisabled, appDisabled, origin } = this.#state.value;
    const toggle = userDisabled ? C.PERM_CAN_ENABLE : C.PERM_CAN_DISABLE;
    return (
      (switchable && !appDisabled ? toggle : 0) |
      (removable ? C.PERM_CAN_UNINSTALL : 0) |
      (origin && removable ? C.PERM_CAN_UPGRADE : 0)
    );
  }

  get userDisabled(): boolean {
    return this.#state.value.userDisabled;
  }

  set userDisabled(value: unknown) {
    this.#link.detach(this.#switch('Addon.userDisabled', Boolean(value)));
  }

  /** Like setting `userDisabled`, but says when it is done or why it failed. */
  async enable(): Promise<void> {
    await this.#switch('Addon.enable', false);
  }

  async disable(): Promise<void> {
    await this.#switch('Addon.disable', true);
  }

  get syncGUID(): string {
    return this.#state.value.syncGUID;
  }

  set syncGUID(guid: string) {
    if (typeof guid !== 'string' || !guid)
      invalid('Addon.syncGUID', 'it must be a non-empty string.');
    const call = { method: 'addons.setSyncGUID', addonId: this.id, guid } as const;
    this.#link.detach(this.#change('Addon.syncGUID', call, { syncGUID: guid }));
  }

  /** The uninstall stays pending until the person confirms it in Tenon's popup. */
  uninstall(): void {
    const member = 'Addon.uninstall';
    this.#link.require('manage-addons', member);
    const { removable, pendingUninstall } = this.#state.value;
    if (!removable)
      throw new TenonError(
        'not-permitted',
        `${member}: the browser does not let Tenon uninstall ${this.name}.`,
      );
    if (pendingUninstall) invalid(member, `${this.name} is already marked to be uninstalled.`);
    this.#setPendingUninstall(member, true);
  }

  cancelUninstall(): void {
    const member = 'Addon.cancelUninstall';
    if (!this.#state.value.pendingUninstall)
      invalid(member, `${this.name} is not marked to be uninstalled.`);
    this.#setPendingUninstall(member, false);
  }

  get applyBackgroundUpdates(): number {
    return AUTO_UPDATE.indexOf(this.#state.value.autoUpdate);
  }

  set applyBackgroundUpdates(mode: number) {
    const member = 'Addon.applyBackgroundUpdates';
    this.#checkHosted(member, BROWSER_UPDATES);
    const value =
      AUTO_UPDATE[mode] ?? invalid(member, 'it takes one of AddonManager.AUTOUPDATE_….');
    this.#link.detach(
      this.#change(
        member,
        { method: 'addons.setAutoUpdate', addonId: this.id, value },
        { autoUpdate: value },
      ),
    );
  }

  findUpdates(listener: UpdateListener, reason: number): void {
    this.#checkHosted('Addon.findUpdates', BROWSER_UPDATES);
    this.#host.findUpdates(this, listener, reason);
  }

  cancelUpdate(): void {
    this.#checkHosted('Addon.cancelUpdate', BROWSER_UPDATES);
    this.#link.detach(
      this.#link.send('Addon.cancelUpdate', { method: 'addons.cancelUpdate', addonId: this.id }),
    );
  }

  hasResource(path: string): boolean {
    this.#checkHosted('Addon.hasResource', BROWSER_FILES);
    return hasPath(this.#host.pathsOf(this.id), path);
  }

  getResourceURI(path?: string): FileURI {
    this.#checkHosted('Addon.getResourceURI', BROWSER_FILES);
    return addonResourceURI('Addon.getResourceURI', this.id, path);
  }

  getResourceURL(path?: string): string {
    this.#checkHosted('Addon.getResourceURL', BROWSER_FILES);
    return this.getResourceURI(path).spec;
  }

  #checkHosted(member: string, instead: string): void {
    if (!this.#state.value.origin) unsupported(`${member} on ${this.name}`, instead);
  }

  #setPendingUninstall(member: string, pending: boolean): void {
    const call = { method: 'addons.setPendingUninstall', addonId: this.id, pending } as const;
    this.#link.detach(this.#change(member, call, { pendingUninstall: pending }));
  }

  #switch(member: string, disabled: boolean): Promise<void> {
    this.#link.require('manage-addons', member);
    const { switchable, userDisabled, isActive, appDisabled } = this.#state.value;
    if (!switchable && disabled === userDisabled) return Promise.resolve();
    if (!switchable) {
      const action = disabled ? 'disable' : 'enable';
      throw new TenonError(
        'not-permitted',
        `${member}: the browser does not let Tenon ${action} ${this.name}.`,
      );
    }
    const starts = !disabled && !isActive && !appDisabled;
    const operation =
      disabled && isActive ? C.PENDING_DISABLE : starts ? C.PENDING_ENABLE : undefined;
    const call = { method: 'addons.setUserDisabled', addonId: this.id, disabled } as const;
    return this.#change(member, call, { userDisabled: disabled, operation }).catch(
      (error: unknown) => {
        this.#host.onFailure(this);
        throw error;
      },
    );
  }

  #change(member: string, call: Call, patch: Partial<AddonState['value']>): Promise<void> {
    return this.#state.until(this.#link.send(member, call), (data) => {
      const arrived = Object.entries(patch).every(
        ([key, value]) => key === 'operation' || data[key as keyof AddonData] === value,
      );
      return arrived ? data : { ...data, ...patch };
    });
  }
}
