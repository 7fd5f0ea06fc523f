import { idsOf, type Requirement } from './requirement';
import type { Environment } from './view';

export const isChromeId = (id: string) => /^[a-p]{32}$/.test(id);
const isFirefoxId = (id: string) => /^(\{[\da-f-]{36}\}|[\w.-]*@[\w.-]+)$/i.test(id);

/** Where this browser's store would list the add-on, if one of its ids belongs to that store. */
export function storeURL(
  requirement: Requirement,
  browser: Environment['browser'],
): string | undefined {
  const id = idsOf(requirement).find(browser === 'chrome' ? isChromeId : isFirefoxId);
  if (!id) return undefined;
  return browser === 'chrome'
    ? `https://chromewebstore.google.com/detail/${id}`
    : `https://addons.mozilla.org/firefox/addon/${encodeURIComponent(id)}/`;
}
