import { chromeWindow } from '../window/window';
import { enumerate, implement } from '../xpcom/objects';

/** The one window is open before an add-on starts and after it stops, so there is nothing to hear. */
const listen = () => undefined;

export const service = implement(
  ['nsIWindowWatcher'],
  {
    activeWindow: chromeWindow,
    getWindowEnumerator: () => enumerate([chromeWindow]),
    getWindowByName: () => null,
    registerNotification: listen,
    unregisterNotification: listen,
  },
  'Services.ww',
);
