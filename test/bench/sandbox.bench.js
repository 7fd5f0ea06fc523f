import { buildSync } from 'esbuild';
import { strToU8, zipSync } from 'fflate';
import { Lab } from '../support/lab';
import { legacyPackage } from '../support/repository';
import { browsers, race, report } from './measure';

/** Firefox's clock counts whole milliseconds, so one start is timed as the mean of these. */
const FEW = 10;
const MANY = 50;

const PACKAGES = {
  bootstrap: (id) =>
    legacyPackage({
      id,
      name: id,
      version: '1',
      files: {
        'bootstrap.js': `Components.utils.import('resource://gre/modules/Services.jsm');
          function startup(data) { console.log(data.id); }
          function shutdown() {}`,
      },
    }),
  sdk: (id) =>
    zipSync({
      'package.json': strToU8(JSON.stringify({ id, name: 'bench', version: '1.0.0' })),
      'index.js': strToU8("console.log(require('sdk/self').id);"),
    }),
};
const archives = Object.entries(PACKAGES).flatMap(([kind, pack]) =>
  Array.from({ length: MANY }, (_, at) => [...pack(`${kind}${at}@bench`)]),
);

for (const browser of browsers) {
  const [{ text: script }] = buildSync({
    entryPoints: ['test/bench/sandbox-page.js'],
    bundle: true,
    write: false,
    external: ['./engine.js'],
    define: {
      TARGET: JSON.stringify(browser === 'chromium' ? 'chrome' : browser),
      'import.meta.url': 'location.href',
    },
  }).outputFiles;
  const lab = new Lab(browser);
  await lab.start();
  await lab.settle();
  await lab.asTenon(script);
  const run = (name, ...args) =>
    lab.asTenon((name, args) => globalThis.bench[name](...args), name, args);
  await run('fill', archives);

  console.log(`\nStarting hosted add-ons, ${browser}`);
  for (const kind of Object.keys(PACKAGES)) {
    const starting = (count) => async () => (await run('start', kind, count)).time;
    const times = await race(
      { bare: () => run('bare', FEW), one: starting(1), few: starting(FEW), many: starting(MANY) },
      { rounds: 11 },
    );
    report(
      `one ${kind} add-on of ${FEW} against a bare QuickJS`,
      times.few / FEW,
      times.bare / FEW,
      3,
    );
    report('one alone', times.one, times.bare / FEW, 3);
    report(`${MANY} against ${FEW}`, times.many, times.few);
    console.log(`its objects take ${((await run('start', kind, 1)).memory / 1024).toFixed(0)} KB`);
  }
  await lab.stop();
}
