import { Reconciler } from '../../src/background/reconciler';
import { describe } from '../../src/model/describe';
import { EMPTY_MEMORY } from '../../src/model/state';
import { addon } from './world';

/** A browser and a store in memory, for faults that a real browser will not produce on demand. */
export class FakeBrowser {
  addons = new Map();
  memory = EMPTY_MEMORY;
  switches = [];
  /** By name of a call: a function that runs first, and may throw. */
  faults = {};
  /** How many more calls the worker makes before it dies. */
  lifetime = Infinity;
  #worker;

  install(id, requires = [], fields) {
    const enabled = this.addons.get(id)?.enabled ?? true;
    const list = requires.map((each) => (typeof each === 'string' ? { id: each } : each));
    this.addons.set(id, { ...addon(id, { enabled, ...fields }), requires: list });
    this.#hint(id);
  }

  uninstall(id) {
    this.addons.delete(id);
    this.#hint(id, 'removed');
  }

  set(id, enabled) {
    const target = this.addons.get(id);
    if (target.enabled === enabled) return;
    target.enabled = enabled;
    this.#hint(id);
  }

  running() {
    return [...this.addons.values()]
      .filter(({ enabled }) => enabled)
      .map(({ id }) => id)
      .sort();
  }

  shown(id) {
    return this.view.addons.find((each) => each.id === id);
  }

  #hint(id, kind = 'changed') {
    this.#worker?.listener({ id, kind });
  }

  get reconciler() {
    return this.#worker?.reconciler ?? this.#startWorker();
  }

  /** Resolves when the worker has nothing left to do, or is dead. It starts no worker. */
  async idle() {
    for (let calls; this.#worker && calls !== this.#worker.calls;) {
      calls = this.#worker.calls;
      await new Promise(setImmediate);
    }
  }

  async settle() {
    void this.reconciler.look();
    await this.idle();
  }

  #startWorker() {
    const worker = (this.#worker = { calls: 0 });
    // The call that a worker dies in still has its effect, but never returns.
    const call =
      (name, effect) =>
      async (...args) => {
        if (this.#worker !== worker) return new Promise(() => undefined);
        worker.calls++;
        const dies = this.lifetime-- <= 0;
        if (dies) [this.#worker, this.lifetime] = [undefined, Infinity];
        this.faults[name]?.(...args);
        const result = effect(...args);
        return dies ? new Promise(() => undefined) : result;
      };
    worker.reconciler = new Reconciler({
      provider: {
        list: call('list', () =>
          [...this.addons.values()].map((each) => ({ ...each, requires: undefined })),
        ),
        setEnabled: call('setEnabled', (id, enabled) => {
          this.switches.push(`${enabled ? '+' : '-'}${id}`);
          this.set(id, enabled);
        }),
        readDeclaration: call('read', ({ id, version }) => {
          const now = this.addons.get(id);
          return now?.enabled && now.version === version
            ? { version, requires: now.requires }
            : undefined;
        }),
        watch: (listener) => (worker.listener = listener),
      },
      store: {
        load: call('load', () => this.memory),
        save: call('save', (_before, after) => void (this.memory = after)),
      },
      publish: call(
        'publish',
        ({ world, fault }) => void (this.view = { ...describe(world, {}), fault }),
      ),
      setWakeUp: call('setWakeUp', (booked) => void (this.wakeUpBooked = booked)),
    });
    return worker.reconciler;
  }
}
