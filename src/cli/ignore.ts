/** A test for one item, or the wildcard that takes any number of them. */
type Token = ((item: string) => boolean) | typeof ANY;
const ANY = Symbol('wildcard');

/** Wildcard matching, for the characters of a name and for the names in a path alike. */
function matchesRun(pattern: readonly Token[], items: readonly string[]): boolean {
  // After a mismatch only the latest wildcard has to take one more item.
  let retry: [token: number, item: number] | undefined;
  let [next, at] = [0, 0];
  for (let item = items[0]; item !== undefined; item = items[at]) {
    const token = pattern[next++];
    if (token === ANY) retry = [next, at];
    else if (token?.(item)) at++;
    else if (retry) [next, at] = [retry[0], ++retry[1]];
    else return false;
  }
  while (pattern[next] === ANY) next++;
  return next === pattern.length;
}

function characterToken(text: string): Token {
  if (text === '*') return ANY;
  if (text === '?') return () => true;
  if (!/^\[./.test(text)) {
    const wanted = text.replace(/^\\/, '');
    return (character) => character === wanted;
  }
  const ranges = [...text.replace(/^\[[!^]?|\]$/g, '').matchAll(/(.)(?:-(.))?/gu)];
  const isNegated = /^\[[!^]/.test(text);
  return (character) =>
    ranges.some(([, from = '', to = from]) => from <= character && character <= to) !== isNegated;
}

function nameToken(text: string): Token {
  if (text === '**') return ANY;
  const tokens = (text.match(/\\.|\[[^\]]{1,255}\]|./gu) ?? []).map(characterToken);
  // Most names lack the plain text that a rule ends with, which is far cheaper to find out.
  const ending = /[\w.-]*$/.exec(text.slice(-20))?.[0] ?? '';
  return (name) => name.endsWith(ending) && matchesRun(tokens, Array.from(name));
}

/** A test for the rules of a .jpmignore, which has the syntax of .gitignore. */
export function ignoreRules(text: string): (path: string, isFolder: boolean) => boolean {
  const rules = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const pattern = line.replace(/^!|\/$/g, '').replace(/\/\*\*$/, '/**/*');
      const parts = pattern.includes('/') ? pattern.split('/').filter(Boolean) : ['**', pattern];
      const tokens = parts.map(nameToken);
      return { tokens, keeps: line.startsWith('!'), foldersOnly: line.endsWith('/') };
    });
  return (path, isFolder) => {
    const names = path.split('/');
    const rule = rules.findLast(
      ({ tokens, foldersOnly }) => (isFolder || !foldersOnly) && matchesRun(tokens, names),
    );
    return !!rule && !rule.keeps;
  };
}
