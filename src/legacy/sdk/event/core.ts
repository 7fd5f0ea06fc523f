import { reportError } from '../../guest/console';
import type { Loader } from '../loader/loader';
import { count, EVENT_TYPE_PATTERN, listenersOf, off, on, once, setListeners } from './listeners';

export { count, off, on, once, setListeners };

/** `report` gets the errors that no listener takes. */
function emitter(report: (error: unknown) => unknown) {
  function emitOnObject(target: unknown, type: unknown, self: unknown, ...args: unknown[]): void {
    const listeners = listenersOf(target, type);
    if (type === 'error' && listeners.length + count(target, '*') === 0) report(args[0]);
    for (const listener of [...listeners]) {
      try {
        // An earlier listener may have removed it.
        if (listeners.includes(listener)) listener.apply(self, args);
      } catch (error) {
        // A "*" listener hears errors too, and would be called with its own for ever.
        if (type === 'error' || (type === '*' && args[0] === 'error')) report(error);
        else emit(target, 'error', error);
      }
    }
    if (type !== '*') emit(target, '*', type, ...args);
  }
  const emit = (target: unknown, type: unknown, ...args: unknown[]) =>
    emitOnObject(target, type, target, ...args);
  return { emit, emitOnObject };
}

export const { emit, emitOnObject } = emitter((error) => reportError(error));

export const createModule = (loader: Loader) => ({
  ...{ on, once, off, count, setListeners, EVENT_TYPE_PATTERN },
  ...emitter((error) => loader.console.exception(error)),
});
