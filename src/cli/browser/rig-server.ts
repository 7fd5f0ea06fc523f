/** The command's end of the line to the rig. Only what knows the random path gets an answer. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { RigCommand, RigEvent } from '../rig/messages';

/** A browser gives up on a request that stays unanswered for long. */
const POLL_MS = 20_000;

export class RigServer {
  /** What the extension may download, by name. */
  readonly files = new Map<string, Uint8Array>();
  private readonly token = crypto.randomUUID();
  private readonly commands: RigCommand[] = [];
  private poll?: ServerResponse;
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch(() => response.writeHead(400).end());
  });

  constructor(private readonly onEvent: (event: RigEvent) => void) {}

  /** Resolves with the address that the rig needs. */
  async listen(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${this.token}/`;
  }

  send(command: RigCommand): void {
    this.commands.push(command);
    this.flush();
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private flush(): void {
    this.poll?.end(JSON.stringify(this.commands.splice(0)));
    this.poll = undefined;
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, token, name = ''] = (request.url ?? '').split('/');
    if (token !== this.token) return void response.writeHead(404).end();
    if (name === 'commands') {
      this.poll = response.setTimeout(POLL_MS, () => this.flush());
      if (this.commands.length > 0) this.flush();
    } else if (name === 'events') {
      ((await json(request)) as RigEvent[]).forEach(this.onEvent);
      response.end();
    } else {
      const file = this.files.get(name);
      response.writeHead(file ? 200 : 404).end(file);
    }
  }
}
