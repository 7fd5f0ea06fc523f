import type { FeatureTable } from './feature';
import { unavailableModules } from './unavailable';

/** The names that a content script had in Firefox, and that do not work as they did. */
export const CONTENT_NAMES: FeatureTable = unavailableModules(
  'unsafeWindow wrappedJSObject cloneInto exportFunction createObjectIn',
  'A content script cannot reach the objects of the page’s own scripts.',
  'a script in the MAIN world',
  '',
);
