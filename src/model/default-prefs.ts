/** Reads a file of `pref("name", value);` lines. It looks like a script, but Firefox never ran it. */
import type { PreferenceValue } from './preferences';

export const isDefaultsFile = (path: string) => /^defaults\/preferences\/[^/]+\.js$/.test(path);

const TOKEN = /\/\*[^]*?\*\/|(?:\/\/|#).*|("(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'|[\w+-]+|\S)/g;
const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r' };

function valueOf(token = ''): PreferenceValue | undefined {
  if (token === 'true' || token === 'false') return token === 'true';
  if (/^[+-]?\d+$/.test(token)) return Number(token) | 0;
  if (!/^["'][^]/.test(token)) return undefined;
  return token
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|["'\\nr])/g, (_all, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
}

/** As in Firefox, what comes before a mistake still counts. */
export function parseDefaults(text: string) {
  const tokens = [...text.matchAll(TOKEN)].filter(([, token]) => token && token !== ';');
  const found: [string, PreferenceValue][] = [];
  for (let at = 0; at < tokens.length; at += 6) {
    const words = tokens.slice(at, at + 6).map(([token]) => token);
    const [name, value] = [valueOf(words[2]), valueOf(words[4])];
    const shape = [words[0], words[1], words[3], words[5]].join('');
    if (typeof name !== 'string' || value === undefined || !/^\w*pref\(,\)$/.test(shape))
      return { found, faultyLine: text.slice(0, tokens[at]?.index).split('\n').length };
    found.push([name, value]);
  }
  return { found };
}
