import { existsSync } from 'node:fs';
import { cp, mkdir, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';

/**
 * Firefox reads policies from its own folder, so this copies it to `destination` and leaves the
 * system's copy alone. Resolves with the copy's executable.
 */
export async function firefoxWithPolicies(
  executable: string,
  destination: string,
  policies: object,
): Promise<string> {
  const binary = await realpath(executable);
  const isMac = process.platform === 'darwin';
  const home = isMac ? join(binary, '../../..') : dirname(binary);
  const copy = join(destination, isMac ? 'Firefox.app' : 'firefox');
  const resources = isMac ? 'Contents/Resources' : '.';
  if (!existsSync(join(home, resources, 'omni.ja'))) {
    throw new Error(
      `${executable} only launches Firefox, as a snap does. Set TENON_FIREFOX to the executable beside omni.ja.`,
    );
  }
  // Distributions leave links to optional files that may not be installed.
  const filter = (path: string) =>
    stat(path).then(
      () => true,
      () => false,
    );
  await cp(home, copy, { recursive: true, dereference: true, filter });
  const distribution = join(copy, resources, 'distribution');
  await mkdir(distribution, { recursive: true });
  await writeFile(join(distribution, 'policies.json'), JSON.stringify({ policies }));
  return join(copy, relative(home, binary));
}
