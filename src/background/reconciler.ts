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
import { casualties, subjectsOf, withChange, without, type Change } from '../model/change';
import { messageOf } from '../model/errors';
import { InstallError } from '../model/install';
import { dueNotices, withNotices } from '../model/notices';
import { conclude, observe } from '../model/observe';
import { nextSteps, withIntent, withOutcome, type Step } from '../model/plan';
import {
  EMPTY_MEMORY,
  FORGOTTEN,
  UNREAD,
  isWanted,
  patched,
  recordOf,
  type Memory,
  type RecordPatch,
  type World,
} from '../model/state';
import { takeStock } from '../model/startup';
import type { MemoryStore } from '../store/memory';
import { checkChange, Rejection } from './check-change';
import { DeclarationReader } from './declarations';
import type { Hint, Provider } from './providers/provider';
import { Queue } from './queue';

export interface Report {
  world: World;
  /** The switches that Tenon has just made, in order. */
  switched: Step[];
  /** Switches that the person did not ask for, and has not been told of. */
  unasked: Step[];
  fault?: string;
  /** The fault kept the records from being loaded, so `world` has none. */
  unloaded?: boolean;
}

export interface Surroundings {
  provider: Provider;
  store: MemoryStore;
  /** Names this run of the browser. */
  session(): Promise<string>;
  publish(report: Report): Promise<void>;
  /** Books or cancels a call to `look` that outlives this worker. */
  setWakeUp(booked: boolean): Promise<void>;
}

export interface Alteration {
  future: (world: World) => World;
  commit: () => Promise<void>;
  accepted: readonly string[];
  /** Whether the person asked for it, and so need not be told what it turns on. */
  asked: boolean;
}

const newGUID = () => `{${crypto.randomUUID()}}`;

export class Reconciler {
  private readonly queue = new Queue();
  private readonly declarations: DeclarationReader;
  private memory?: Memory;
  private settled?: World;
  private pendingLook?: Promise<void>;
  /** Add-ons that a provider has hinted at since the real state was last read. */
  private readonly touched = new Set<string>();
  /** What uninstalls and reloads have made void, until that is stored. */
  private readonly erasures: [string, RecordPatch][] = [];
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
      await this.settle(await this.read(), () => false);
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
      const expected = [...accepted, ...(change.kind === 'switch' ? subjectsOf(change) : [])];
      await this.carryOut(change, after, ({ id, enabled }) => enabled || expected.includes(id));
      return [];
    });
  }

  /** Makes a caller's change. Its grant stands in for the dialog, and the person is told of the rest. */
  async changeForCaller(change: Change, recheck?: () => void): Promise<void> {
    await this.queue.run(() => {
      recheck?.();
      return this.reporting(async () => {
        const subjects = change.kind === 'switch' ? subjectsOf(change) : [];
        for (const id of subjects) this.refusals.delete(id);
        const before = await this.read();
        checkChange(before, change);
        await this.carryOut(change, withChange(before, change), ({ id }) => subjects.includes(id));
      });
    });
  }

  /**
   * Installs or upgrades through `commit`, if `future` stops nothing but what is `accepted`.
   * Otherwise nothing is done, and it resolves with everything that would stop.
   */
  alter({ future, commit, accepted, asked }: Alteration): Promise<string[]> {
    return this.job(async () => {
      const before = await this.read();
      const after = future(before);
      const stops = casualties(before, after);
      if (stops.some((id) => !accepted.includes(id))) return stops;
      // The claims go first: a new add-on without one would look like one that the person turned off.
      await Promise.all([this.surroundings.setWakeUp(true), this.save(after)]);
      await commit().catch(async (error: unknown) => {
        await this.save(before).catch(() => undefined);
        throw error;
      });
      await this.settle(
        await this.read(),
        ({ id, enabled }) => asked && (enabled || accepted.includes(id)),
      );
      return [];
    });
  }

  /** Stops an add-on after its dependents, and then removes it through `commit`. */
  async remove(
    id: string,
    accepted: readonly string[],
    commit: () => Promise<void>,
  ): Promise<string[]> {
    const world = await this.current();
    const addon = world.addons.find((each) => each.id === id);
    if (addon?.removal !== 'background')
      throw new Rejection('errorNotRemovable', addon?.name ?? id);
    const stops = await this.change({ kind: 'switch', on: [], off: [id] }, accepted);
    if (stops.length > 0) return stops;
    try {
      return await this.alter({ future: (now) => without(now, id), commit, accepted, asked: true });
    } catch (error) {
      if (isWanted(addon, recordOf(world, id)))
        await this.change({ kind: 'switch', on: [id], off: [] }, []);
      throw error;
    }
  }

  /** The state as it is once everything that is queued now has been done. */
  async current(): Promise<World> {
    await this.caughtUp();
    if (!this.settled) await this.look();
    if (!this.settled) throw new Rejection('errorNoState');
    return this.settled;
  }

  /** Resolves once everything that is queued now has been done and published. */
  caughtUp(): Promise<void> {
    return this.queue.run(() => undefined);
  }

  /** What would stop if the add-on were uninstalled. */
  previewRemoval(id: string): Promise<string[]> {
    return this.job(async () => {
      const world = await this.read();
      void this.look();
      return casualties(world, without(world, id));
    });
  }

  private async carryOut(
    change: Change,
    after: World,
    wasAsked: (step: Step) => boolean,
  ): Promise<void> {
    const settled = await this.settle(await this.declarations.update(after), wasAsked);
    if (change.kind === 'switch') this.throwIfRefused(settled, subjectsOf(change));
  }

  private onHint(hint: Hint): void {
    this.touched.add(hint.id);
    this.refusals.delete(hint.id);
    if (hint.kind !== 'changed')
      this.erasures.push([hint.id, hint.kind === 'removed' ? FORGOTTEN : UNREAD]);
    this.declarations.note(hint);
    void this.look();
  }

  private job<T>(work: () => Promise<T>): Promise<T> {
    return this.queue.run(() => this.reporting(work));
  }

  private async reporting<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof Rejection || error instanceof InstallError) void this.look();
      else await this.reportFault(error);
      throw error;
    }
  }

  /** Reads the real state, and stores what it teaches. */
  private async read(): Promise<World> {
    this.touched.clear();
    const erasures = [...this.erasures];
    const [addons, memory] = await Promise.all([
      this.surroundings.provider.list(),
      this.memory ?? this.load(),
    ]);
    const seen = patched({ ...memory, addons, refusals: this.refusals }, erasures);
    const world = await this.declarations.update(observe(seen, Date.now()));
    await this.save(world);
    this.erasures.splice(0, erasures.length);
    return world;
  }

  private async load(): Promise<Memory> {
    const [memory, session] = await Promise.all([
      this.surroundings.store.load(),
      this.surroundings.session(),
    ]);
    this.memory = memory;
    if (memory.startup?.session === session) return memory;
    // A read that failed for a passing reason gets another try at each start of the browser.
    const failed = [...memory.records.values()].filter(({ declaration }) => declaration?.retry);
    return patched(
      memory,
      failed.map(({ id }) => [id, UNREAD]),
    );
  }

  private async save({ records, settings, notices, startup }: Memory): Promise<void> {
    const next = { records, settings, notices, startup };
    await this.surroundings.store.save(this.memory ?? EMPTY_MEMORY, next);
    this.memory = next;
  }

  private async settle(start: World, wasAsked: (step: Step) => boolean): Promise<World> {
    const { surroundings } = this;
    const switched: Step[] = [];
    let world = start;
    let passesLeft = 20 + 4 * start.addons.length;
    for (let steps = nextSteps(world); steps.length > 0; steps = nextSteps(world)) {
      if (passesLeft-- === 0)
        throw new Error('The add-ons keep changing while Tenon switches them.');
      const intent = withNotices(withIntent(world, steps), steps, wasAsked);
      await Promise.all([surroundings.setWakeUp(true), this.save(intent)]);
      const done = await this.take(steps);
      switched.push(...done);
      await this.save(
        withNotices(this.withoutRefusedStops(withOutcome(world, done)), done, wasAsked),
      );
      world = await this.read();
    }

    const moment = { now: Date.now(), session: await surroundings.session(), newGUID };
    const { world: settled, due } = dueNotices(
      takeStock(conclude(observe(world, moment.now)), moment),
    );
    await this.save(settled);
    this.settled = settled;
    await surroundings.publish({ world: settled, switched, unasked: due });
    await surroundings.setWakeUp(this.declarations.busy);
    return settled;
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
    await this.surroundings.publish({
      world,
      switched: [],
      unasked: [],
      fault: messageOf(error),
      unloaded: !this.memory,
    });
  }
}
