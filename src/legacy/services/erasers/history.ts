import { eraser } from './eraser';

export const service = eraser('history', 'removeAllPages', [
  'nsIBrowserHistory',
  'nsINavHistoryService',
]);
