import { chmod, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { licences } from './bundle';

export const CLI = 'dist/cli/tenon.js';

export async function bundleCli(outfile: string): Promise<void> {
  await build({
    entryPoints: ['src/cli/main.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    charset: 'utf8',
    banner: {
      // The CommonJS libraries in the bundle need a `require` for Node's own modules.
      js: [
        '#!/usr/bin/env node',
        "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
      ].join('\n'),
    },
  });
  await chmod(outfile, 0o755);
  await writeFile(join(dirname(outfile), 'LICENSES.txt'), await licences());
}
