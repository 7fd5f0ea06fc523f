import { rm } from 'node:fs/promises';
import { bundle, TARGETS } from './lib/bundle';

for (const target of TARGETS) {
  await rm(`dist/${target}`, { recursive: true, force: true });
  await bundle(target, `dist/${target}`);
  console.log(`Built dist/${target}`);
}
