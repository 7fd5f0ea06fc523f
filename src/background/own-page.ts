import type { Runtime } from 'webextension-polyfill';
import { browser } from '../platform/browser';

export const isOwnPage = (sender: Runtime.MessageSender | undefined) =>
  !!sender?.url?.startsWith(browser.runtime.getURL(''));
