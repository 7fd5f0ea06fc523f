/** As much of the window's XUL document as add-ons read to tell which window it is. */
import { unavailable } from '../guest/features';
import { withFallback } from '../xpcom/fallback';
import { opening } from './opening';
import { createFrame, parents } from './scratch-frame';
import { chromeWindow, WINDOW_TYPE } from './window';

const ADDRESS = 'chrome://browser/content/browser.xul';
const ATTRIBUTES = new Map([
  ['id', 'main-window'],
  ['windowtype', WINDOW_TYPE],
]);

const refuse = (what: string) =>
  unavailable(what, 'The browser’s interface is not a document that add-ons can change.');
const only = <T extends object>(shown: string, members: T) =>
  withFallback((name) => refuse(`${shown}.${name}`), members);

function move(member: string, frame: object, parent: object | null): object {
  if (!parents.has(frame)) refuse(`document.documentElement.${member}`);
  parents.set(frame, parent);
  return frame;
}

const documentElement: object = only('document.documentElement', {
  id: ATTRIBUTES.get('id'),
  getAttribute: (name: string) => ATTRIBUTES.get(name) ?? '',
  hasAttribute: (name: string) => ATTRIBUTES.has(name),
  appendChild: (frame: object) => move('appendChild', frame, documentElement),
  removeChild: (frame: object) => move('removeChild', frame, null),
});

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
  documentElement,
  createElement: (name: string) =>
    /^(browser|iframe)$/.test(name) ? createFrame(name) : refuse('document.createElement'),
  get readyState() {
    return opening.readyState;
  },
});
