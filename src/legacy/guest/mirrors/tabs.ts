import { createBrowserApp } from '../../browser-app';
import { TabMirror } from '../../tab-mirror';
import { document } from '../../window/document';
import { attach } from '../channel';
import { link } from './grants';
import { preferenceTree } from './prefs';

export const tabMirror = new TabMirror(link);
export const BrowserApp = createBrowserApp(link, preferenceTree, tabMirror);
Object.defineProperty(BrowserApp.deck, 'ownerDocument', { get: () => document });
attach('tabs');
