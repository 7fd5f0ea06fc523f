import { buildSync } from 'esbuild';
import { Lab } from '../support/lab';
import { browsers, race, report } from './measure';

const [{ text: script }] = buildSync({
  entryPoints: ['test/bench/store-page.js'],
  bundle: true,
  write: false,
}).outputFiles;

for (const browser of browsers) {
  const lab = new Lab(browser);
  await lab.start();
  await lab.settle();
  await lab.asTenon(script);
  const run = (name, ...args) =>
    lab.asTenon((name, args) => globalThis.bench[name](...args), name, args);
  console.log(`\nThe JAR against one record per file, ${browser}`);
  for (const count of [20, 200]) {
    await run('fill', count);
    for (const task of ['start', 'install']) {
      const times = await race(
        { jar: () => run(`${task}Jar`), perFile: () => run(`${task}PerFile`) },
        { rounds: 11 },
      );
      report(`${task}, ${count} add-ons`, times.jar, times.perFile);
    }
  }
  await lab.stop();
}
