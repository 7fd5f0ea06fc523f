import { chromeWindow, WINDOW_TYPE } from '../window/window';
import { enumerate, implement } from '../xpcom/objects';

const windowsOf = (type?: string | null) => (!type || type === WINDOW_TYPE ? [chromeWindow] : []);
const getEnumerator = (type?: string | null) => enumerate(windowsOf(type));
/** The one window is open before an add-on starts and after it stops, so there is nothing to hear. */
const listen = () => undefined;

export const service = implement(
  ['nsIWindowMediator'],
  {
    getMostRecentWindow: (type?: string | null) => windowsOf(type)[0] ?? null,
    getEnumerator,
    getXULWindowEnumerator: getEnumerator,
    getZOrderDOMWindowEnumerator: getEnumerator,
    getZOrderXULWindowEnumerator: getEnumerator,
    addListener: listen,
    removeListener: listen,
  },
  'Services.wm',
);
