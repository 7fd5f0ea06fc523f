import { TenonError } from './api';

/**
 * The address as a tab may load it. Throws for one that would run script in a page, or reach one of
 * Tenon's own, which is also where the browser would take a relative address.
 */
export function checkTabURL(text: string, ownHost: string): string {
  const shown = JSON.stringify(text.slice(0, 100));
  if (!URL.canParse(text))
    throw new TenonError(
      'invalid',
      `${shown} is not a complete address, such as https://example.org/.`,
    );
  const { href, protocol } = new URL(text);
  if (protocol === 'http:' || protocol === 'https:') return href;
  // Other schemes can wrap an address, as view-source: and blob: do.
  const plain = href
    .replace(/%([\da-f]{2})/gi, (_all, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .normalize('NFKC')
    .replace(/\s/g, '')
    .toLowerCase();
  if (/^([a-z][\w+.-]*:)*javascript:/.test(plain)) {
    throw new TenonError(
      'not-permitted',
      `${shown} cannot be opened: javascript: addresses are not allowed.`,
    );
  }
  // A host with escapes or non-ASCII letters might be Tenon's once the browser has normalised it.
  const disguised = /-extension:\/*[^/?#]*%/i.test(href);
  if ((ownHost && plain.includes(ownHost.toLowerCase())) || disguised) {
    throw new TenonError(
      'not-permitted',
      `${shown} cannot be opened: Tenon’s own pages are not open to callers.`,
    );
  }
  return href;
}
