/** Tenon in a browser, worked through the rig as a person would work it through its pages. */
import { EventEmitter, once } from 'node:events';
import { FormatError } from '../../formats/error';
import type { ConsoleLine } from '../../model/console';
import { ALL_GRANTS } from '../../model/grants';
import { isOver } from '../../model/install';
import type { AddonView, View } from '../../model/view';
import type { PageReply, PageRequest } from '../../protocol/pages';
import { UsageError } from '../exit';
import type { RigEvent } from '../rig/messages';
import type { Runnable } from '../runnable';
import { RigServer } from './rig-server';

const PATIENCE_MS = 60_000;

export class Remote {
  private readonly events = new EventEmitter();
  private readonly server = new RigServer((event) => this.receive(event));
  private view?: View;
  private address = '';
  private lastId = 0;

  /** Resolves with the address that the rig needs. */
  async listen(): Promise<string> {
    return (this.address = await this.server.listen());
  }

  close(): void {
    this.server.close();
  }

  /** Gives every line that the add-on logs from now on. It need not be installed yet. */
  async follow(id: string, onLine: (line: ConsoleLine) => void): Promise<void> {
    this.events.on(`line ${id}`, onLine);
    await this.command({ follow: id });
  }

  /** Calls `listener` now, and whenever the view changes. */
  watch(id: string, listener: (addon: AddonView | undefined) => void): void {
    const look = () => listener(this.view?.addons.find((addon) => addon.id === id));
    this.events.on('view', look);
    look();
  }

  /** Installs it or replaces it, says yes to the question, and allows `grants` besides. */
  async install(addon: Runnable, grants = ALL_GRANTS): Promise<void> {
    const key = crypto.randomUUID();
    const name = `${key}.xpi`;
    this.server.files.set(name, addon.archive());
    try {
      const url = this.address + name;
      await this.ask({ type: 'install', command: { method: 'installs.fromURL', key, url } });
      await this.consent(key);
    } finally {
      this.server.files.delete(name);
    }
    await this.ask({ type: 'install', command: { method: 'installs.cancel', key } });
    const { id } = addon.content.manifest;
    const change = { kind: 'allow', id, grants } as const;
    await this.ask({ type: 'change', change, accepted: [] });
  }

  private async consent(key: string): Promise<void> {
    for (let answered = -1; ;) {
      const install = this.view?.installs.find((each) => each.key === key);
      if (install?.error) throw new FormatError('malformed', install.error.message);
      if (install && isOver(install.state)) return;
      if (install?.state === 'consent' && install.revision !== answered) {
        answered = install.revision;
        // If the question has changed meanwhile, the view will bring the new one.
        await this.command({ request: { type: 'accept-install', key, revision: answered } });
      } else await this.next('view');
    }
  }

  private async ask(request: PageRequest): Promise<void> {
    const reply = await this.command({ request });
    if (reply && 'error' in reply) throw new FormatError('malformed', reply.error);
  }

  private async command(order: { request: PageRequest } | { follow: string }) {
    // The first view shows that the background is ready.
    if (!this.view) await this.next('view');
    const id = ++this.lastId;
    this.server.send({ id, ...order });
    const [reply] = (await this.next(`reply ${id}`)) as [PageReply | undefined];
    return reply;
  }

  private async next(event: string): Promise<unknown[]> {
    try {
      return (await once(this.events, event, {
        signal: AbortSignal.timeout(PATIENCE_MS),
      })) as unknown[];
    } catch {
      throw new UsageError(`Tenon did not answer from the browser in ${PATIENCE_MS / 1000} s.`);
    }
  }

  private receive(event: RigEvent): void {
    switch (event.type) {
      case 'view':
        this.view = event.view;
        return void this.events.emit('view');
      case 'reply':
        return void this.events.emit(`reply ${event.id}`, event.reply);
      case 'lines':
        for (const line of event.lines) this.events.emit(`line ${event.addonId}`, line);
    }
  }
}
