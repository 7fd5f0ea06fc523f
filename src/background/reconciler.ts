/**
 * Makes the browser agree with the resolver. It is the only code that switches an add-on.
 *
 * Invariants:
 * 1. Jobs run one at a time, and every pass starts by reading the real state. A hint from a
 *    provider is never taken as a fact about who did what.
 * 2. No switch is made before a claim on that add-on is stored. The worker can therefore die at
 *    any `await`: the next one finds the claims and finishes the job.
 * 3. Only a claimed add-on is ever turned on, and only Tenon's own stop or the person's request
 *    makes a claim.
 * 4. `memory` is what the store holds. It moves on only after a write has succeeded.
 * 5. From the first claim until the state has settled, a wake-up call is booked.
 */
import { casualties, withChange, without, type Change } from '../model/change';
import { messageOf } from '../model/errors';
import { conclude, observe } from '../model/observe';
import { nextSteps, withIntent, withOutcome, type Step } from '../model/plan';
import {
  EMPTY_MEMORY,
  patched,
  recordOf,
  type Memory,
  type RecordPatch,
  type World,
} from '../model/state';
import type { MemoryStore } from '../store/memory';
import { checkChange, Rejection } from './check-change';
import { DeclarationReader } from './declarations';
import type { Hint, Provider } from './providers/provider';
import { Queue } from './queue';

export interface Report {
  world: World;
  /** The switches that Tenon has just made without being asked. */
  unasked: Step[];
  fault?: string;
}

export interface Surroundings {
  provider: Provider;
  store: MemoryStore;
  publish(report: Report): Promise<void>;
  /** Books or cancels a call to `look` that outlives this worker. */
  setWakeUp(booked: boolean): Promise<void>;
}

/** What an uninstall erases. The person's own edits stay, in case the add-on comes back. */
const FORGOTTEN: RecordPatch = {
  claim: undefined,
  declaration: undefined,
  revivals: undefined,
  contested: undefined,
  wasNeeded: undefined,
};

export class Reconciler {
  private readonly queue = new Queue();
  private readonly declarations: DeclarationReader;
  private memory?: Memory;
  private pendingLook?: Promise<void>;
  /** Add-ons that a provider has hinted at since the real state was last read. */
  private readonly touched = new Set<string>();
  private readonly removed = new Set<string>();
  /** Kept until the add-on changes or the person asks again, or a refusal could loop. */
  private readonly refusals = new Map<string, string>();

  constructor(private readonly surroundings: Surroundings) {
    this.declarations = new DeclarationReader(surroundings.provider, () => void this.look());
    surroundings.provider.watch((hint) => this.onHint(hint));
  }

  /** Reconciles. Calls that arrive before it starts share one job. A failure is published. */
  look(): Promise<void> {
    this.pendingLook ??= this.job(async () => {
      this.pendingLook = undefined;
      await this.settle(await this.read(), { asked: false });
    }).catch((error: unknown) => console.error(error));
    return this.pendingLook;
  }

  /**
   * Makes a change, unless it would stop an add-on that is not in `accepted`.
   * Then nothing is done, and it resolves with everything that would stop.
   */
  change(change: Change, accepted: readonly string[]): Promise<string[]> {
    return this.job(async () => {
      this.refusals.clear();
      const before = await this.read();
      checkChange(before, change);
      const after = withChange(before, change);
      const stops = casualties(before, after);
      if (stops.some((id) => !accepted.includes(id))) {
        void this.look();
        return stops;
      }
      const settled = await this.settle(await this.declarations.update(after), { asked: true });
      if (change.kind === 'switch') this.throwIfRefused(settled, [...change.on, ...change.off]);
      return [];
    });
  }

  /** What would stop if the add-on were uninstalled. */
  previewRemoval(id: string): Promise<string[]> {
    return this.job(async () => {
      const world = await this.read();
      void this.look();
      return casualties(world, without(world, id));
    });
  }

  private onHint(hint: Hint): void {
    this.touched.add(hint.id);
    this.refusals.delete(hint.id);
    if (hint.kind === 'removed') this.removed.add(hint.id);
    this.declarations.note(hint);
    void this.look();
  }

  private job<T>(work: () => Promise<T>): Promise<T> {
    return this.queue.run(async () => {
      try {
        return await work();
      } catch (error) {
        if (error instanceof Rejection) void this.look();
        else await this.reportFault(error);
        throw error;
      }
    });
  }

  /** Reads the real state, and stores what it teaches. */
  private async read(): Promise<World> {
    const { provider, store } = this.surroundings;
    this.touched.clear();
    const removed = [...this.removed];
    const [addons, memory] = await Promise.all([provider.list(), this.memory ?? store.load()]);
    this.memory = memory;
    const seen = patched(
      { ...memory, addons, refusals: this.refusals },
      removed.map((id) => [id, FORGOTTEN]),
    );
    const world = await this.declarations.update(observe(seen, Date.now()));
    await this.save(world);
    for (const id of removed) this.removed.delete(id);
    return world;
  }

  private async save({ records, settings, notices }: Memory): Promise<void> {
    const next = { records, settings, notices };
    await this.surroundings.store.save(this.memory ?? EMPTY_MEMORY, next);
    this.memory = next;
  }

  private async settle(start: World, { asked }: { asked: boolean }): Promise<World> {
    const switched = new Map<string, Step>();
    let world = start;
    let passesLeft = 20 + 4 * start.addons.length;
    for (let steps = nextSteps(world); steps.length > 0; steps = nextSteps(world)) {
      if (passesLeft-- === 0)
        throw new Error('The add-ons keep changing while Tenon switches them.');
      await Promise.all([this.surroundings.setWakeUp(true), this.save(withIntent(world, steps))]);
      const done = await this.take(steps);
      for (const step of done) switched.set(step.id, step);
      await this.save(this.withoutRefusedStops(withOutcome(world, done)));
      world = await this.read();
    }

    const wasEnabled = new Map(start.addons.map(({ id, enabled }) => [id, enabled]));
    const net = [...switched.values()].filter(({ id, enabled }) => enabled !== wasEnabled.get(id));
    const unasked = asked ? [] : net;
    if (net.length > 0) {
      const older = world.notices.filter(({ id }) => !switched.has(id));
      world = { ...world, notices: [...older, ...unasked] };
    }
    world = conclude(observe(world, Date.now()));
    await this.save(world);
    await this.surroundings.publish({ world, unasked });
    await this.surroundings.setWakeUp(this.declarations.busy);
    return world;
  }

  /** Takes steps in order, up to the first that is refused or that events have overtaken. */
  private async take(steps: readonly Step[]): Promise<Step[]> {
    const done: Step[] = [];
    for (const step of steps) {
      // Someone else may just have switched it, and that must not become Tenon's doing.
      if (this.touched.has(step.id)) break;
      try {
        await this.surroundings.provider.setEnabled(step.id, step.enabled);
      } catch (error) {
        this.refusals.set(step.id, messageOf(error));
        break;
      }
      done.push(step);
    }
    return done;
  }

  /** A stop that the browser refuses is called off, so that its dependents come back. */
  private withoutRefusedStops(world: World): World {
    const ids = [...this.refusals.keys()].filter((id) => recordOf(world, id).claim === 'stopping');
    return patched(
      world,
      ids.map((id) => [id, { claim: undefined }]),
    );
  }

  private throwIfRefused({ addons }: World, ids: readonly string[]): void {
    for (const { id, name } of addons) {
      const refusal = this.refusals.get(id);
      if (refusal !== undefined && ids.includes(id))
        throw new Rejection('errorRefused', name, refusal);
    }
  }

  private async reportFault(error: unknown): Promise<void> {
    const { provider } = this.surroundings;
    await this.surroundings.setWakeUp(true);
    const addons = await provider.list().catch(() => []);
    const world = { ...(this.memory ?? EMPTY_MEMORY), addons, refusals: this.refusals };
    await this.surroundings.publish({ world, unasked: [], fault: messageOf(error) });
  }
}
