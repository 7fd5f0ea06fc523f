import { canErase, type DataKind } from '../../../model/capabilities/browsing-data';
import { request } from '../../guest/channel';
import { reportError } from '../../guest/console';
import { unavailable } from '../../guest/features';
import { addon } from '../../guest/host';
import { link } from '../../guest/mirrors/grants';
import { withFallback } from '../../xpcom/fallback';
import { implement } from '../../xpcom/objects';

/** A service whose `method` erases all that it kept. */
export function eraser(kind: DataKind, method: string, interfaces: [string, ...string[]]) {
  const [shown] = interfaces;
  function erase(): void {
    if (!canErase(kind, addon.host))
      unavailable(`${shown}.${method}`, 'The browser lets no extension do it.');
    link.require('clear-data', `${shown}.${method}`);
    request({ method: 'browsing-data.clear', kind, since: 0 }).catch(reportError);
  }
  return withFallback(
    (name) => unavailable(`${shown}.${name}`, 'The browser keeps this data to itself.'),
    implement(interfaces, { [method]: erase }),
  );
}
