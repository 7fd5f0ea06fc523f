import { writeFile } from 'node:fs/promises';
import { cmd } from 'web-ext';
import './build';
import { zipFolder } from './lib/archive';

const { errors } = await cmd.lint(
  { sourceDir: 'dist/firefox', output: 'none' },
  { shouldExitProgram: false },
);
if (errors.length > 0) {
  throw new Error(
    errors.map(({ file = '', message }) => `web-ext lint: ${file} ${message}`).join('\n'),
  );
}

for (const [folder, archive] of Object.entries({
  'dist/chrome': 'dist/tenon-chrome.zip',
  'dist/firefox': 'dist/tenon-firefox.xpi',
})) {
  await writeFile(archive, zipFolder(folder));
  console.log(`Wrote ${archive}`);
}
