// Runs scripts/NAME.ts, after installing the npm packages if they are missing or out of date.
// It is plain JavaScript because on a fresh clone nothing can run TypeScript yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

/** @type {(path: string) => Record<string, { version?: string; optional?: boolean } | undefined>} */
const packagesIn = (path) =>
  existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
const installed = packagesIn('node_modules/.package-lock.json');
const outOfDate = Object.entries(packagesIn('package-lock.json')).some(
  ([path, locked]) => path && !locked?.optional && installed[path]?.version !== locked?.version,
);
const isPreparing = process.env.npm_lifecycle_event === 'prepare';
// Programs read what `npm pack` prints.
if (isPreparing) console.log = console.error;
// Otherwise `prepare` runs while npm itself is installing.
if (outOfDate && (!isPreparing || ['pack', 'publish'].includes(process.env.npm_command ?? ''))) {
  console.log('Installing npm packages…');
  const flags = '--include=dev --ignore-scripts --no-dry-run --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`npm ci ${flags}`, { stdio: ['ignore', 2, 2], shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const [name] = process.argv.splice(2, 1);
const { register } = await import('tsx/esm/api');
register();
try {
  await import(`./${name}.ts`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
