/** Carries out the command's orders, and tells it of the view and the consoles. */
import type { Browser } from 'webextension-polyfill';
import { messageOf } from '../../model/errors';
import type { View } from '../../model/view';
import { consolePort, type ConsoleUpdate } from '../../protocol/console';
import type { PageReply } from '../../protocol/pages';
import {
  GUEST_PAGE_CHANNEL,
  RIG_FILES,
  VIEW_CHANNEL,
  type RigCommand,
  type RigEvent,
} from './messages';

declare const chrome: Browser;

const address = fetch(RIG_FILES.address).then((response) => response.json() as Promise<string>);
const outbox: RigEvent[] = [];
let posting = Promise.resolve();

/** One request at a time keeps the order. */
function tell(event: RigEvent): void {
  if (outbox.push(event) > 1) return;
  posting = posting
    .then(async () => {
      const url = `${await address}events`;
      await fetch(url, { method: 'POST', body: JSON.stringify(outbox.splice(0)) });
    })
    .catch(console.warn);
}

/** Resolves once the console is followed, so that no later line is missed. */
function follow(id: string): Promise<undefined> {
  return new Promise((resolve) => {
    chrome.runtime.connect({ name: consolePort(id) }).onMessage.addListener((update) => {
      const { complete, lines } = update as ConsoleUpdate;
      if (!complete) tell({ type: 'lines', addonId: id, lines });
      resolve(undefined);
    });
  });
}

async function carryOut(command: RigCommand): Promise<void> {
  const outcome: Promise<PageReply | undefined> =
    'follow' in command ? follow(command.follow) : chrome.runtime.sendMessage(command.request);
  const reply = await outcome.catch((error: unknown) => ({ error: messageOf(error) }));
  tell({ type: 'reply', id: command.id, reply });
}

async function serve(): Promise<never> {
  for (;;) {
    const response = await fetch(`${await address}commands`, { cache: 'no-store' });
    for (const command of (await response.json()) as RigCommand[]) void carryOut(command);
  }
}

new BroadcastChannel(GUEST_PAGE_CHANNEL).onmessage = ({ data }: MessageEvent<string | null>) =>
  document.body.replaceChildren(
    ...(data ? [Object.assign(document.createElement('iframe'), { src: data })] : []),
  );

const views = new BroadcastChannel(VIEW_CHANNEL);
views.onmessage = ({ data }) => tell({ type: 'view', view: JSON.parse(data as string) as View });
views.postMessage(null);
// It ends when the command has gone.
serve().catch(() => views.close());
