import type { FeatureKind, FeatureTable } from '../feature';
import { ACTIONS } from './actions';
import { CLIPBOARD } from './clipboard';
import { CONTENT } from './content';
import { FRAMES } from './frames';
import { MENUS } from './menus';
import { MESSAGES } from './messages';
import { SERVICES } from './services';
import { SETTINGS } from './settings';

const ALL = [ACTIONS, CLIPBOARD, CONTENT, FRAMES, MENUS, MESSAGES, SERVICES, SETTINGS];

export const ofCapabilities = (kind: FeatureKind) =>
  Object.assign({}, ...ALL.map((tables) => tables[kind])) as FeatureTable;
