/**
 * The one way in for the legacy APIs. Every request has its rate, size, schema and grant checked
 * here, and no peer is subscribed to a feed that its grants do not cover.
 */
import { DENIAL_LIMIT, inForce, withImplied } from '../../model/grants';
import { recordOf, type AddonRecord, type World } from '../../model/state';
import type { View } from '../../model/view';
import {
  GRANT_FOR,
  LIMITS,
  PROTOCOL_VERSION,
  TenonError,
  type Grant,
  type Request,
} from '../../protocol/api';
import { parseRequest, requestIdOf } from '../../protocol/api-schema';
import { Queue } from '../queue';
import type { Reconciler } from '../reconciler';
import { RateLimit } from './rate-limit';
import type { Feed, Peer } from './feed';

type Hello = Extract<Request, { method: 'hello' }>;
export type Call = Exclude<Request, Hello>;

/** A greeting may show the person a request, so it is rationed harder than a call. */
const HELLO_COST = 20;

interface Session {
  peer: Peer;
  wanted: Grant[];
  grants: Grant[];
  feeds: Set<Feed>;
  /** Keeps one change of grants from overtaking another. */
  updates: Queue;
  /** Set while the greeting waits for the person. */
  decide?: (allowed: boolean) => void;
}

export interface GateSurroundings {
  reconciler: Pick<Reconciler, 'look' | 'caughtUp' | 'changeForCaller'>;
  feeds: Feed[];
  /** Work that waits in a queue calls `recheck` when its turn comes. It throws after a revocation. */
  serve(call: Call, caller: string, recheck: () => void): Promise<unknown>;
  toError(error: unknown): TenonError;
  keepAwake(holder: object, holds: boolean): void;
}

export class Gate {
  private readonly sessions = new Set<Session>();
  private readonly rate = new RateLimit();
  private latest?: { world: World; view: View };

  constructor(private readonly surroundings: GateSurroundings) {}

  /** Takes a connection. The transport calls `receive` for each message, and `end` at its end. */
  accept(peer: Peer): { receive: (message: unknown) => void; end: () => void } {
    const session: Session = {
      peer,
      wanted: [],
      grants: [],
      feeds: new Set(),
      updates: new Queue(),
    };
    return {
      receive: (message) => {
        const id = requestIdOf(message);
        this.handle(session, message).then(
          (result) => peer.send({ type: 'reply', id, result }),
          (failure: unknown) => {
            const { code, message } = this.surroundings.toError(failure);
            peer.send({ type: 'reply', id, error: { code, message } });
          },
        );
      },
      end: () => this.end(session),
    };
  }

  /** Follows the person's decisions. Call it before any feed sends the same state. */
  update(world: World, view: View): void {
    this.latest = { world, view };
    for (const session of this.sessions) {
      if (session.decide) this.checkDecision(session);
      else if (session.grants.length > 0) {
        this.applyGrants(session).catch(() => this.close(session));
      }
    }
  }

  private async handle(session: Session, message: unknown): Promise<unknown> {
    const { caller } = session.peer;
    this.rate.spend(caller, 1);
    const request = parseRequest(message);
    if (request.method === 'hello') return this.greet(session, request);
    const needed = GRANT_FOR[request.method];
    if (needed ? !session.grants.includes(needed) : session.grants.length === 0) {
      throw new TenonError(
        'not-granted',
        `${request.method} needs ${needed ? `the "${needed}" grant` : 'a grant'}.`,
      );
    }
    return this.surroundings.serve(request, caller, () => {
      if (!needed || this.recordOf(caller).grants?.includes(needed)) return;
      throw new TenonError('not-granted', `The "${needed}" grant was revoked.`);
    });
  }

  private async greet(session: Session, { protocol, grants, ask }: Hello): Promise<void> {
    const { reconciler } = this.surroundings;
    const { caller } = session.peer;
    this.rate.spend(caller, HELLO_COST);
    if (protocol !== PROTOCOL_VERSION) {
      throw new TenonError(
        'version',
        `This Tenon speaks protocol ${PROTOCOL_VERSION}, not ${protocol}. Update Tenon.`,
      );
    }
    if (session.wanted.length > 0) throw new TenonError('invalid', 'A connection says hello once.');
    if (this.sessionsOf(caller).length >= LIMITS.connections) {
      throw new TenonError('limit', `A caller may have ${LIMITS.connections} connections at once.`);
    }
    session.wanted = withImplied(grants);
    this.sessions.add(session);
    this.surroundings.keepAwake(session, true);
    try {
      await reconciler.caughtUp();
      if (!this.latest?.world.addons.some(({ id }) => id === caller)) await reconciler.look();
      if (!this.latest)
        throw new TenonError('failed', 'Tenon cannot read its state. Its popup says why.');
      if (ask && this.missing(session).length > 0) await this.askPerson(session);
      if (this.missing(session).length === session.wanted.length) {
        throw new TenonError(
          'not-granted',
          'The person has revoked this extension’s access to Tenon.',
        );
      }
      await this.applyGrants(session);
    } catch (error) {
      this.end(session);
      throw error;
    }
  }

  private async askPerson(session: Session): Promise<void> {
    const { caller } = session.peer;
    const refused = () =>
      new TenonError(
        'refused',
        `The person refused this extension: ${this.missing(session).join(', ')}.`,
      );
    const { denials = 0, requested = [] } = this.recordOf(caller);
    if (denials >= DENIAL_LIMIT) throw refused();
    if (this.missing(session).some((grant) => !requested.includes(grant))) {
      // One request covers all of the caller's connections, so that none replaces another's.
      const all = this.sessionsOf(caller).flatMap((each) =>
        each.grants.length > 0 ? [] : this.missing(each),
      );
      await this.surroundings.reconciler.changeForCaller({
        kind: 'ask',
        id: caller,
        grants: [...new Set(all)],
      });
    }
    session.peer.send({ type: 'waiting' });
    const allowed = await new Promise<boolean>((resolve) => {
      session.decide = resolve;
      this.checkDecision(session);
    });
    session.decide = undefined;
    if (!allowed) throw refused();
  }

  private checkDecision(session: Session): void {
    const missing = this.missing(session);
    const { requested = [] } = this.recordOf(session.peer.caller);
    if (missing.length === 0) session.decide?.(true);
    else if (!this.sessions.has(session) || missing.some((grant) => !requested.includes(grant)))
      session.decide?.(false);
  }

  /** What is lost ends in this turn. What is gained follows once its data is ready. */
  private async applyGrants(session: Session): Promise<void> {
    if (!this.sessions.has(session)) return;
    const missing = this.missing(session);
    const grants = session.wanted.filter((grant) => !missing.includes(grant));
    if (grants.join() === session.grants.join()) return;
    session.grants = grants;
    const covered = ({ grant }: Feed) =>
      grant ? session.grants.includes(grant) : session.grants.length > 0;
    for (const feed of session.feeds) if (!covered(feed)) this.unsubscribe(session, feed);
    session.peer.send({ type: 'grants', grants });
    if (grants.length === 0) return this.close(session);
    await session.updates.run(async () => {
      const gained = this.surroundings.feeds.filter(
        (feed) => covered(feed) && !session.feeds.has(feed),
      );
      for (const feed of gained) session.feeds.add(feed);
      await Promise.all(gained.map((feed) => feed.subscribe(session.peer)));
    });
  }

  private missing({ peer, wanted }: Session): Grant[] {
    const held = inForce(
      this.recordOf(peer.caller).grants,
      this.latest?.view.tabsPermitted ?? false,
    );
    return wanted.filter((grant) => !held.includes(grant));
  }

  private recordOf(caller: string): AddonRecord {
    return this.latest ? recordOf(this.latest.world, caller) : { id: caller };
  }

  private sessionsOf(caller: string): Session[] {
    return [...this.sessions].filter(({ peer }) => peer.caller === caller);
  }

  private unsubscribe(session: Session, feed: Feed): void {
    session.feeds.delete(feed);
    feed.unsubscribe(session.peer);
  }

  private close(session: Session): void {
    this.end(session);
    session.peer.close();
  }

  private end(session: Session): void {
    this.sessions.delete(session);
    session.grants = [];
    session.decide?.(false);
    for (const feed of session.feeds) this.unsubscribe(session, feed);
    this.surroundings.keepAwake(session, false);
  }
}
