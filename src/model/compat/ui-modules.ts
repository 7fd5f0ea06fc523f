import type { FeatureTable } from './feature';
import { unavailableModules as missing } from './unavailable';

const NO_UI = 'Tenon shows no interface for a hosted add-on.';
const NO_PAGES = "Tenon runs no hosted add-on's scripts in pages.";

/** The SDK modules that show something, or run code in a page. */
export const UI_MODULES: FeatureTable = {
  ...missing('ui ui/button/action ui/button/toggle widget', NO_UI, 'action'),
  ...missing('panel', NO_UI, 'action.setPopup'),
  ...missing('ui/sidebar', NO_UI, 'sidebarAction or sidePanel'),
  ...missing('ui/toolbar ui/frame', 'An extension cannot add a toolbar.', 'action'),
  ...missing('context-menu context-menu@2', NO_UI, 'contextMenus'),
  ...missing('notifications', NO_UI, 'notifications'),
  ...missing('hotkeys', 'Tenon binds no keys for a hosted add-on.', 'commands'),
  ...missing('clipboard', 'Tenon gives a hosted add-on no clipboard.', 'navigator.clipboard'),
  ...missing('page-mod content/content content/worker', NO_PAGES, 'content_scripts'),
  ...missing('content/mod stylesheet/style', NO_PAGES, 'scripting.insertCSS'),
  ...missing('page-worker', NO_PAGES, 'offscreen'),
  ...missing('selection', NO_PAGES, 'getSelection in a content script'),
  ...missing('l10n/html', NO_PAGES, 'i18n'),
};
