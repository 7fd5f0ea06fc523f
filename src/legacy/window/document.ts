/** As much of the window's XUL document as add-ons read to tell which window it is. */
import { unavailable } from '../guest/features';
import { withFallback } from '../xpcom/fallback';
import { opening } from './opening';
import { chromeWindow, WINDOW_TYPE } from './window';

const ADDRESS = 'chrome://browser/content/browser.xul';
const ATTRIBUTES = new Map([
  ['id', 'main-window'],
  ['windowtype', WINDOW_TYPE],
]);

const only = <T extends object>(shown: string, members: T) =>
  withFallback(
    (name) =>
      unavailable(
        `${shown}.${name}`,
        'The browser’s interface is not a document that add-ons can change.',
      ),
    members,
  );

export const location = only('window.location', {
  href: ADDRESS,
  protocol: 'chrome:',
  toString: () => ADDRESS,
});

export const document = only('document', {
  documentURI: ADDRESS,
  URL: ADDRESS,
  location,
  defaultView: chromeWindow,
  documentElement: only('document.documentElement', {
    id: ATTRIBUTES.get('id'),
    getAttribute: (name: string) => ATTRIBUTES.get(name) ?? '',
    hasAttribute: (name: string) => ATTRIBUTES.has(name),
  }),
  get readyState() {
    return opening.readyState;
  },
});
