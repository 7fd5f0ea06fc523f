import { messageOf } from '../model/errors';
import { FormatError } from './error';
import { checkManifestSize } from './limits';
import { decodeText } from './text';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Trimmed, and undefined if blank. A number counts, since people write `"version": 2`. */
export function textOf(value: unknown): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  return String(value).trim() || undefined;
}

/** Comments are allowed, as browsers allow them in manifest.json. `name` is for messages. */
export function readJson(bytes: Uint8Array, name: string): JsonObject {
  checkManifestSize(bytes, name);
  const text = decodeText(bytes).replace(
    /"(?:[^"\\]+|\\[^])*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g,
    (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')),
  );
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (error) {
    throw new FormatError('malformed', `${name} is not valid JSON: ${messageOf(error)}`);
  }
  if (isObject(json)) return json;
  throw new FormatError('malformed', `${name} must hold a JSON object.`);
}

/** For a file that only adds detail, or that may belong to another tool. */
export function readJsonOrEmpty(bytes: Uint8Array | undefined): JsonObject {
  try {
    return bytes ? readJson(bytes, 'The file') : {};
  } catch {
    return {};
  }
}
