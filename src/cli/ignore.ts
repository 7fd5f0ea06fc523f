/** Wildcard matching, for the characters of a name and for the names in a path alike. */
function matchesRun<T>(
  pattern: readonly string[],
  items: readonly T[],
  wildcard: string,
  matches: (token: string, item: T) => boolean,
): boolean {
  // reached[n]: the tokens so far can take the first n items.
  let reached = [true, ...items.map(() => false)];
  for (const token of pattern) {
    const first = reached.indexOf(true);
    if (first < 0) return false;
    reached =
      token === wildcard
        ? reached.map((_, count) => count >= first)
        : [false, ...items.map((item, count) => !!reached[count] && matches(token, item))];
  }
  return !!reached.at(-1);
}

function matchesName(pattern: string, name: string): boolean {
  const tokens = pattern.match(/\\.|\[[^\]]+\]|./gu) ?? [];
  return matchesRun(tokens, Array.from(name), '*', (token, character) => {
    if (token.length < 3) return token === '?' || token.replace(/^\\/, '') === character;
    const ranges = [...token.replace(/^\[[!^]?|\]$/g, '').matchAll(/(.)(?:-(.))?/gu)];
    const inSet = ranges.some(([, from = '', to = from]) => from <= character && character <= to);
    return inSet !== /^\[[!^]/.test(token);
  });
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
      return { parts, keeps: line.startsWith('!'), foldersOnly: line.endsWith('/') };
    });
  return (path, isFolder) => {
    const rule = rules.findLast(
      ({ parts, foldersOnly }) =>
        (isFolder || !foldersOnly) && matchesRun(parts, path.split('/'), '**', matchesName),
    );
    return !!rule && !rule.keeps;
  };
}
