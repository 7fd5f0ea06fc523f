import type { Runtime } from 'webextension-polyfill';
import { hostPageFor } from '../../../protocol/own-page-url';
import { View, type Owner } from './view';

/** Shows one of the add-on's own pages in the tab that has asked for it. */
export async function showInTab(owner: Owner, port: Runtime.Port, url: string): Promise<void> {
  const view: View = new View(owner, port, url, {
    go: (next) =>
      view.close({ type: 'go', page: hostPageFor({ addon: owner.guest.id, url: next }) }),
    hear(message) {
      if (message.type === 'dismiss') view.close();
    },
  });
  await view.load(() => Promise.resolve({ allowScript: true, styles: [] }));
}
