import { unsupported } from './link';

/** Promises, serialisers and test tools look for these on any object. */
const PROBES = new Set(['then', 'toJSON', 'inspect', 'asymmetricMatch', '$$typeof']);

/** An object with only these members. Any other is an error that says what to use instead. */
export function standIn<T extends object>(name: string, instead: string, members: T): T {
  return new Proxy(members, {
    get(target, key) {
      if (typeof key === 'symbol' || key in target || PROBES.has(key))
        return Reflect.get(target, key) as unknown;
      return unsupported(`${name}.${key}`, instead);
    },
    set(target, key, value) {
      const { set } = Reflect.getOwnPropertyDescriptor(target, key) ?? {};
      if (!set) unsupported(`Setting ${name}.${String(key)}`, instead);
      return Reflect.set(target, key, value);
    },
  });
}
