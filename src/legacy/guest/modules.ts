/**
 * The first code in a sandbox: the module system of Tenon's own files. Each is compiled only when
 * one of its exports is first read, so an add-on pays for the APIs that it uses.
 */

type Exports = Record<PropertyKey, unknown>;
type Body = (exports: Exports, require: (name: string) => Exports) => void;

/** The functions that the host puts in. */
export interface Native {
  call(name: string, args: string): string;
  /** One of Tenon's modules. */
  module(name: string): Body;
  /** One of the add-on's scripts, or `source` under that name. See sandbox/script.ts. */
  script(url: string, source?: string): (...args: unknown[]) => () => unknown;
}

export let native: Native;

const loaded = new Map<string, Exports>();
const compiled = new Map<string, Body>();

/** `name` is a path within src/, with no suffix. */
export function load(name: string): Exports {
  let exports = loaded.get(name);
  if (!exports) {
    const body = compiled.get(name) ?? native.module(name);
    loaded.set(name, (exports = {}));
    try {
      body(exports, lazily);
    } catch (error) {
      loaded.delete(name);
      throw error;
    }
  }
  return exports;
}

function lazily(name: string): Exports {
  const known = loaded.get(name);
  if (known) return known;
  const get = (_target: object, key: PropertyKey) =>
    (Object.setPrototypeOf(stub, load(name)) as Exports)[key];
  const stub = Object.create(new Proxy({}, { get })) as Exports;
  return stub;
}

/**
 * The host calls this on the module's own exports, and then finds `obey` among its functions.
 * Nothing here may call the host or depend on the add-on: see sandbox/head-start.ts.
 */
export function boot(this: Exports, functions: Native, common: string): void {
  native = functions;
  loaded.set('legacy/guest/modules', this);
  for (const name of common.split(',')) compiled.set(name, native.module(name));
  Object.assign(native, { obey: load('legacy/guest/main').obey });
}
