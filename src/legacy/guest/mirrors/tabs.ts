import { createBrowserApp } from '../../browser-app';
import { TabMirror } from '../../tab-mirror';
import { attach } from '../channel';
import { link } from './grants';
import { preferenceTree } from './prefs';

export const tabMirror = new TabMirror(link);
export const BrowserApp = createBrowserApp(link, preferenceTree, tabMirror);
attach('tabs');
