import type { Feature, FeatureTable } from './feature';

const rows = (names: string, feature: Feature, prefix = ''): FeatureTable =>
  Object.fromEntries(names.split(/\s+/).map((name) => [prefix + name, feature]));

const file = 'xpcom/utils';
const NO_COMPONENTS = 'The browser takes no components from add-ons.';

/** The members of `Components.utils` and `Components.manager`. Any other throws. */
export const COMPONENTS: FeatureTable = {
  ...rows(
    `import unload isModuleLoaded importGlobalProperties reportError getWeakReference now
    evalInSandbox nukeSandbox isDeadWrapper cloneInto createObjectIn exportFunction waiveXrays
    unwaiveXrays isXrayWrapper isCrossProcessWrapper forceGC forceCC forceShrinkingGC
    schedulePreciseGC schedulePreciseShrinkingGC`,
    { file },
    'utils.',
  ),
  'utils.getGlobalForObject': { file, differs: 'It gives the global of the script that calls it.' },
  'utils.Sandbox': {
    file,
    differs:
      'It takes only the system principal or the browser’s window, and shares the add-on’s built-in objects.',
    port: 'a sandboxed iframe',
  },
  ...rows(
    'QueryInterface isContractIDRegistered addBootstrappedManifestLocation removeBootstrappedManifestLocation',
    { file: 'xpcom/classes' },
    'manager.',
  ),
  ...rows(
    'registerFactory unregisterFactory isCIDRegistered',
    { file: 'xpcom/registrar', failsIn: { chrome: NO_COMPONENTS, firefox: NO_COMPONENTS } },
    'manager.',
  ),
  'manager.autoRegister': { unavailable: NO_COMPONENTS },
};

/** What `Cu.importGlobalProperties` gives, and the globals that privileged code had without it. */
export const GLOBALS: FeatureTable = {
  ...rows('URL URLSearchParams TextDecoder TextEncoder atob btoa XMLHttpRequest', { file }),
  Intl: { unavailable: 'The sandbox has no data on languages.', port: 'Intl' },
  WebAssembly: { unavailable: 'The sandbox runs JavaScript only.', port: 'WebAssembly' },
  ...rows('Worker ChromeWorker', { unavailable: 'The sandbox has one thread.', port: 'Worker' }),
  indexedDB: { unavailable: 'The sandbox has no IndexedDB.', port: 'indexedDB' },
  ...rows('Proxy.create Proxy.createFunction __noSuchMethod__', {
    unavailable: 'Mozilla removed it before Firefox 52.',
    port: 'new Proxy',
  }),
};
