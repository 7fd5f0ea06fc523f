// Listeners are added in the first turn, or the browser would not wake the worker for them.
import { browser } from '../platform/browser';
import { memoryStore } from '../store/memory';
import { servePages } from './page-requests';
import { nativeProvider } from './providers/native';
import { combine } from './providers/registry';
import { openManagerOnNotificationClick, publish } from './publisher';
import { Reconciler } from './reconciler';
import { onWakeUp, setWakeUp } from './wake-up';

const reconciler = new Reconciler({
  provider: combine([nativeProvider]),
  store: memoryStore,
  publish,
  setWakeUp,
});
const look = () => void reconciler.look();

servePages(reconciler);
openManagerOnNotificationClick();
onWakeUp(look);
browser.runtime.onStartup.addListener(look);
browser.runtime.onInstalled.addListener(look);
look();
