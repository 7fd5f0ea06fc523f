import { BrowserApp } from '../../guest/mirrors/tabs';
import { standIn } from '../../stand-in';

export const element = standIn('urlbar', 'Only its value can be read.', {
  id: 'urlbar',
  get value(): string {
    return BrowserApp.selectedTab?.browser.currentURI.spec ?? '';
  },
});
