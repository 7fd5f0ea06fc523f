// Each of these runs in the worker, and lasts as long as it does.

/** Every write to IndexedDB fails with that error. */
export function failWrites(worker, name) {
  for (const method of ['put', 'add', 'delete']) {
    worker.IDBObjectStore.prototype[method] = () => {
      throw new worker.DOMException('The disk has failed.', name);
    };
  }
}

export function refuseSwitches(worker) {
  (worker.browser ?? worker.chrome).management.setEnabled = () =>
    worker.Promise.reject(new worker.Error('The browser says no.'));
}

/**
 * After `calls` more calls to the browser, none is answered again. The last one
 * that is made still takes effect if `goesThrough`.
 */
export function freezeAfter(worker, calls, goesThrough) {
  const { management, alarms, storage } = worker.browser ?? worker.chrome;
  const points = [
    [management, 'getAll'],
    [management, 'setEnabled'],
    [alarms, 'create'],
    [alarms, 'clear'],
    [storage.session, 'set'],
    [storage.local, 'set'],
  ];
  const set = storage.session.set.bind(storage.session);
  for (const [api, name] of points) {
    const real = api[name].bind(api);
    api[name] = (...args) => {
      if (calls-- > 0) return real(...args);
      if (calls === -1) {
        const made = goesThrough ? real(...args) : undefined;
        Promise.allSettled([made]).then(() => set({ frozen: true }));
      }
      return new worker.Promise(() => undefined);
    };
  }
}
