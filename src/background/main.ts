// Listeners are added in the first turn, or the browser would not wake the worker for them.
import { browser } from '../platform/browser';
import { memoryStore } from '../store/memory';
import { sessionName } from '../store/session';
import { serveExtensions } from './api/external';
import { createApi } from './api/services';
import { servePages } from './page-requests';
import { nativeProvider } from './providers/native';
import { combine } from './providers/registry';
import { openManagerOnNotificationClick, tellPerson, viewOf } from './publisher';
import { Reconciler } from './reconciler';
import { onWakeUp, setWakeUp } from './wake-up';

const provider = combine([nativeProvider]);
const reconciler = new Reconciler({
  provider,
  store: memoryStore,
  session: sessionName,
  setWakeUp,
  async publish(report) {
    const view = await viewOf(report);
    api.publish(report, view);
    await tellPerson(view, report);
  },
});
const api = createApi(reconciler, provider.types);
const look = () => void reconciler.look();

servePages(reconciler);
serveExtensions(api.gate);
openManagerOnNotificationClick();
onWakeUp(look);
browser.permissions.onAdded.addListener(look);
browser.permissions.onRemoved.addListener(look);
browser.runtime.onStartup.addListener(look);
browser.runtime.onInstalled.addListener(look);
look();
