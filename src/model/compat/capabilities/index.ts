import type { FeatureKind, FeatureTable } from '../feature';
import { ACTIONS } from './actions';
import { BOOKMARK_FEATURES } from './bookmarks';
import { CLIPBOARD } from './clipboard';
import { CONTENT } from './content';
import { DOWNLOADS } from './downloads';
import { FRAMES } from './frames';
import { MENUS } from './menus';
import { MESSAGES } from './messages';
import { HOME } from './home';
import { BROWSING_DATA } from './browsing-data';
import { XUL } from './xul';

const ALL = [
  XUL,
  ACTIONS,
  BOOKMARK_FEATURES,
  CLIPBOARD,
  CONTENT,
  DOWNLOADS,
  FRAMES,
  MENUS,
  MESSAGES,
  HOME,
  BROWSING_DATA,
];

export const ofCapabilities = (kind: FeatureKind) =>
  Object.assign({}, ...ALL.map((tables) => tables[kind])) as FeatureTable;
