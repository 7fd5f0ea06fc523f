import type { ActionsShown } from './actions';
import type { ClipboardShown } from './clipboard';
import type { ContentShown } from './content';
import type { FramesShown } from './frames';
import type { MenusShown } from './menus';
import type { MessagesShown } from './messages';
import type { HomeShown } from './home';
import type { SettingsShown } from './settings';

/** What the capabilities add to the view. */
export type Shown = ActionsShown &
  ClipboardShown &
  ContentShown &
  FramesShown &
  MenusShown &
  MessagesShown &
  HomeShown &
  SettingsShown;
