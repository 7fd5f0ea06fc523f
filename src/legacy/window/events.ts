import { dispatch, EventRegistry, type Handler, type ListenerOptions } from '../event-target';
import { unavailable } from '../guest/features';
import { link } from '../guest/mirrors/grants';
import { BrowserApp } from '../guest/mirrors/tabs';
import { document } from './document';
import { chromeWindow } from './window';

/** The window outlives every add-on, so the last two are never due. */
const OWN = ['DOMContentLoaded', 'load', 'UIReady', 'close', 'unload'];
/** These rose from the tabs to the window. */
const OF_TABS = ['TabOpen', 'TabClose', 'TabSelect', 'pageshow', 'DOMTitleChanged'] as const;

const isOfTabs = (type: string): type is (typeof OF_TABS)[number] =>
  OF_TABS.some((each) => each === type);
const listeners = new EventRegistry(link);

export function addEventListener(
  type: string,
  handler: Handler<unknown> | null,
  options?: ListenerOptions,
): void {
  if (isOfTabs(type)) BrowserApp.deck.addEventListener(type, handler, options);
  else if (OWN.includes(type)) listeners.add(type, handler, options);
  else
    unavailable(`The "${type}" event on the window`, `It has: ${[...OWN, ...OF_TABS].join(', ')}.`);
}

export function removeEventListener(
  type: string,
  handler: Handler<unknown> | null,
  options?: ListenerOptions,
): void {
  if (isOfTabs(type)) BrowserApp.deck.removeEventListener(type, handler, options);
  else listeners.remove(type, handler, options);
}

export function fireOnWindow(type: string): void {
  dispatch([[chromeWindow, listeners]], type, document);
}
