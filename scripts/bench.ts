// `npm run bench -- [--browser chromium|firefox|none] [names of files in test/bench]`
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { setUpRig, splitArguments } from './lib/test-rig';

const { browsers, rest } = splitArguments();
const all = readdirSync('test/bench').flatMap((file) => /^(.+)\.bench\.js$/.exec(file)?.[1] ?? []);
const unknown = rest.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);

await setUpRig(browsers);
console.log(`${cpus().length} × ${cpus()[0]?.model ?? 'unknown CPU'}, Node ${process.version}`);
for (const name of rest.length > 0 ? rest : all) await import(`../test/bench/${name}.bench.js`);
