import type { InstallData } from '../../protocol/installs';
import { installKey, type Installs } from '../installs/installs';
import type { Feed, Peer } from './feed';

/** Sends subscribers the list of installs whenever one of them changes. */
export class InstallFeed implements Feed {
  readonly grant = 'read-addons';
  private readonly peers = new Set<Peer>();

  constructor(private readonly installs: Installs) {
    installs.onChange(() => this.peers.forEach((peer) => this.send(peer, false)));
  }

  subscribe(peer: Peer): Promise<void> {
    this.peers.add(peer);
    this.send(peer, true);
    return Promise.resolve();
  }

  unsubscribe(peer: Peer): void {
    this.peers.delete(peer);
    if (![...this.peers].some(({ caller }) => caller === peer.caller))
      this.installs.abandon(peer.caller, { unattended: true });
  }

  private send(peer: Peer, complete: boolean): void {
    const installs = this.installs.views
      .filter(({ completes, items }) => !completes || items.length > 0)
      .map(({ key, caller, source, state, progress, maxProgress, items, error }): InstallData => ({
        key: caller === peer.caller ? key.slice(installKey(caller, '').length) : key,
        source,
        state,
        progress,
        maxProgress,
        items: items.map(({ id, name, version, type, description, creator }) => ({
          id,
          name,
          version,
          type,
          description,
          creator,
        })),
        error: error && { code: error.code, message: error.message },
      }));
    peer.send({ type: 'installs', complete, installs });
  }
}
