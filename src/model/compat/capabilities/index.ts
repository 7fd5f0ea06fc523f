import type { FeatureKind, FeatureTable } from '../feature';
import { ACTIONS } from './actions';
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
