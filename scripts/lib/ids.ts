import { createHash } from 'node:crypto';
import manifest from '../../manifest.json';

/** Chromium's id for a manifest `key`: the start of its SHA-256, written with the letters a to p. */
export function chromeIdOf(key: string): string {
  const hex = createHash('sha256').update(Buffer.from(key, 'base64')).digest('hex').slice(0, 32);
  return hex.replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 16)));
}

export const TENON_IDS = {
  chromium: chromeIdOf(manifest.key),
  firefox: manifest.browser_specific_settings.gecko.id,
};
