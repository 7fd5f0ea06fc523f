/**
 * Runs in the worker. After `calls` more calls to the browser, none is answered again. The last one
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
