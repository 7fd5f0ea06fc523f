/** Opens the rig's page where no test counts it as a tab, and reads for it what it cannot. */
import type { Browser } from 'webextension-polyfill';
import { RIG_FILES, VIEW_CHANNEL } from './messages';

declare const chrome: Browser & { offscreen?: { createDocument(options: object): Promise<void> } };

const KEEP_AWAKE_MS = 15_000;

const channel = new BroadcastChannel(VIEW_CHANNEL);

async function sendView(): Promise<void> {
  const { view } = await chrome.storage.session.get('view');
  if (view) channel.postMessage(view);
}

channel.onmessage = sendView;
chrome.storage.session.onChanged.addListener(({ view }) => {
  if (view?.newValue) channel.postMessage(view.newValue);
});
// The page and the console's port would not outlive an idle background.
setInterval(() => void chrome.runtime.getPlatformInfo(), KEEP_AWAKE_MS);

if (chrome.offscreen) {
  const justification = 'It talks to the tenon command.';
  chrome.offscreen
    .createDocument({ url: RIG_FILES.page, reasons: ['WORKERS'], justification })
    .catch(console.warn);
} else {
  const frame = Object.assign(document.createElement('iframe'), { src: RIG_FILES.page });
  document.documentElement.append(frame);
}
