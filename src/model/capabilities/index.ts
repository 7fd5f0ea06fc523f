import type { ActionsShown } from './actions';
import type { ContentShown } from './content';
import type { HomeShown } from './home';
import type { MessagesShown } from './messages';
import type { SettingsShown } from './settings';

/** What the capabilities add to the view. */
export type Shown = ActionsShown & ContentShown & HomeShown & MessagesShown & SettingsShown;
