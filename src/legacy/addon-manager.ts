import { withStartupChange } from '../model/startup';
import type { Addon, AddonListener } from './addon';
import { AddonMirror } from './addon-mirror';
import {
  AddonProviders,
  AddonType,
  type AddonProvider,
  type TypeListener,
} from './addon-providers';
import { deliver, type Callback } from './async';
import { CONSTANTS } from './constants';
import { invalid, unsupported, type Link } from './link';
import { Listeners } from './listeners';

type Optional<T> = Callback<T> | null | undefined;
type Types = string[] | null | undefined;

const NO_PACKAGES = 'This version of Tenon installs no packages.';

function checkText(member: string, what: string, value: unknown): void {
  if (typeof value !== 'string' || !value) invalid(member, `${what} must be a non-empty string.`);
}

function checkTypes(member: string, types: unknown): void {
  if (types && !Array.isArray(types)) invalid(member, 'the types must be an array or null.');
}

export function createAddonManager(link: Link) {
  const providers = new AddonProviders(link);
  const mirror = new AddonMirror(link, (types) => providers.setBuiltIn(types));
  const installListeners = new Listeners<object>(link);

  /** Waits for whatever Tenon is doing, so that a result is never older than the call. */
  function query<T>(
    name: string,
    callback: Optional<T>,
    fallback: T,
    types: Types,
    pick: (addons: Addon[]) => T,
  ): Promise<T> {
    const member = `AddonManager.${name}`;
    checkTypes(member, types);
    return deliver(link, member, callback, fallback, async () => {
      const [plugged] = await Promise.all([
        providers.addons(types ?? null),
        link.ask(member, { method: 'addons.sync' }),
      ]);
      return pick([...mirror.all, ...plugged].filter(({ type }) => !types || types.includes(type)));
    });
  }

  function managerData(member: string) {
    link.require('read-addons', `AddonManager.${member}`);
    return mirror.manager.value;
  }

  function setStartupChange(name: string, type: string, addonId: string, listed: boolean): void {
    const member = `AddonManager.${name}`;
    checkText(member, 'the type', type);
    checkText(member, 'the id', addonId);
    const request = link.send(member, { method: 'addons.setStartupChange', type, addonId, listed });
    link.detach(
      mirror.manager.until(request, (data) => ({
        ...data,
        startupChanges: withStartupChange(data.startupChanges, type, addonId, listed),
      })),
    );
  }

  const startupChanges = {
    addStartupChange: (type: string, id: string) =>
      setStartupChange('addStartupChange', type, id, true),
    removeStartupChange: (type: string, id: string) =>
      setStartupChange('removeStartupChange', type, id, false),
  };

  const AddonManager = {
    ...CONSTANTS,
    ...startupChanges,

    getAllAddons: (callback?: Optional<Addon[]>) =>
      query('getAllAddons', callback, [], null, (all) => all),

    getAddonsByTypes: (types?: Types, callback?: Optional<Addon[]>) =>
      query('getAddonsByTypes', callback, [], types, (all) => all),

    getAddonsWithOperationsByTypes: (types?: Types, callback?: Optional<Addon[]>) =>
      query('getAddonsWithOperationsByTypes', callback, [], types, (all) =>
        all.filter((addon) => addon.pendingOperations),
      ),

    getAddonByID(id: string, callback?: Optional<Addon | null>): Promise<Addon | null> {
      checkText('AddonManager.getAddonByID', 'the id', id);
      return query(
        'getAddonByID',
        callback,
        null,
        null,
        (all) => all.find((addon) => addon.id === id) ?? null,
      );
    },

    getAddonBySyncGUID(guid: string, callback?: Optional<Addon | null>): Promise<Addon | null> {
      checkText('AddonManager.getAddonBySyncGUID', 'the GUID', guid);
      return query(
        'getAddonBySyncGUID',
        callback,
        null,
        null,
        (all) => all.find((addon) => addon.syncGUID === guid) ?? null,
      );
    },

    getAddonsByIDs(
      ids: string[],
      callback?: Optional<(Addon | null)[]>,
    ): Promise<(Addon | null)[]> {
      if (!Array.isArray(ids)) invalid('AddonManager.getAddonsByIDs', 'the ids must be an array.');
      const wanted = [...ids];
      return query(
        'getAddonsByIDs',
        callback,
        wanted.map(() => null),
        null,
        (all) => {
          const byId = new Map(all.toReversed().map((addon) => [addon.id, addon]));
          return wanted.map((id) => byId.get(id) ?? null);
        },
      );
    },

    addAddonListener(listener: AddonListener): void {
      link.require('read-addons', 'AddonManager.addAddonListener');
      mirror.listeners.add('AddonManager.addAddonListener', listener);
    },
    removeAddonListener: (listener: AddonListener) =>
      mirror.listeners.remove('AddonManager.removeAddonListener', listener),
    addTypeListener: (listener: TypeListener) =>
      providers.listeners.add('AddonManager.addTypeListener', listener),
    removeTypeListener: (listener: TypeListener) =>
      providers.listeners.remove('AddonManager.removeTypeListener', listener),

    get addonTypes() {
      link.require('read-addons', 'AddonManager.addonTypes');
      return providers.types;
    },

    get autoUpdateDefault(): boolean {
      return managerData('autoUpdateDefault').autoUpdateDefault;
    },

    set autoUpdateDefault(given: unknown) {
      const value = Boolean(given);
      const request = link.send('AddonManager.autoUpdateDefault', {
        method: 'addons.setAutoUpdateDefault',
        value,
      });
      link.detach(mirror.manager.until(request, (data) => ({ ...data, autoUpdateDefault: value })));
    },

    getStartupChanges(type: string): string[] {
      const changes = managerData('getStartupChanges').startupChanges;
      return Object.hasOwn(changes, type) ? [...(changes[type] ?? [])] : [];
    },

    // No install can be started, so the lists of installs are empty and their listeners stay idle.
    getAllInstalls: (callback?: Optional<never[]>) =>
      query('getAllInstalls', callback, [], null, () => []),
    getInstallsByTypes: (types?: Types, callback?: Optional<never[]>) =>
      query('getInstallsByTypes', callback, [], types, () => []),
    addInstallListener: (listener: object) =>
      installListeners.add('AddonManager.addInstallListener', listener),
    removeInstallListener: (listener: object) =>
      installListeners.remove('AddonManager.removeInstallListener', listener),
    getInstallForURL: () => unsupported('AddonManager.getInstallForURL', NO_PACKAGES),
    getInstallForFile: () => unsupported('AddonManager.getInstallForFile', NO_PACKAGES),
    installAddonsFromWebpage: () =>
      unsupported('AddonManager.installAddonsFromWebpage', NO_PACKAGES),
    getURIForResourceInFile: () => unsupported('AddonManager.getURIForResourceInFile', NO_PACKAGES),
  };

  const AddonManagerPrivate = {
    ...startupChanges,
    AddonType,
    registerProvider(provider: AddonProvider, types?: AddonType[] | null): void {
      const member = 'AddonManagerPrivate.registerProvider';
      if (typeof provider !== 'object') invalid(member, 'the provider must be an object.');
      checkTypes(member, types);
      providers.register(provider, types ?? []);
    },
    unregisterProvider: (provider: AddonProvider) => providers.unregister(provider),
    callAddonListeners: mirror.listeners.call.bind(mirror.listeners),
  };

  return {
    AddonManager: Object.freeze(AddonManager),
    AddonManagerPrivate: Object.freeze(AddonManagerPrivate),
  };
}

export type AddonManager = ReturnType<typeof createAddonManager>['AddonManager'];
