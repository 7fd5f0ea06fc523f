import { Lab } from '../support/lab';
import { browsers, median, pause, report } from './measure';

const DEPTH = 50;
const ROUNDS = 21;

/** Each runs in a page, and switches the whole chain, whose first needs nothing. */
const SWITCHERS = {
  async tenon(ids, on) {
    const change = { kind: 'switch', on: on ? [ids[0]] : [], off: on ? [] : [ids[0]] };
    const start = performance.now();
    await chrome.runtime.sendMessage({ type: 'change', change, accepted: ids });
    return performance.now() - start;
  },
  async raw(ids, on) {
    const start = performance.now();
    for (const id of on ? ids : ids.toReversed()) await chrome.management.setEnabled(id, on);
    return performance.now() - start;
  },
};

/** Only Tenon may switch extensions in Firefox, so the raw calls are its own, unheard by its worker. */
function deafen(worker) {
  (worker.browser ?? worker.chrome).management.getAll = () => new worker.Promise(() => undefined);
}

for (const browser of browsers) {
  const lab = new Lab(browser);
  await lab.start();
  const names = Array.from({ length: DEPTH }, (_, at) => `Link ${at}`);
  await lab.installAll(
    Object.fromEntries(names.map((name, at) => [name, { requires: at ? [names[at - 1]] : [] }])),
  );
  const ids = names.map((name) => lab.id(name));
  const times = { tenon: { off: [], on: [] }, raw: { off: [], on: [] } };
  for (let round = 0; round < ROUNDS; round++) {
    for (const who of round % 2 ? ['tenon', 'raw'] : ['raw', 'tenon']) {
      await lab.settle();
      if (who === 'raw') await lab.inWorker(deafen);
      for (const way of ['off', 'on']) {
        await pause(500);
        times[who][way].push(await lab.asTenon(SWITCHERS[who], ids, way === 'on'));
        const { length } = await lab.running();
        if (length !== (way === 'on' ? DEPTH : 0)) throw new Error(`${length} are running.`);
      }
      if (who === 'raw') await lab.stopWorker();
    }
  }
  console.log(`\nA cascade ${DEPTH} deep against the same setEnabled calls, ${browser}`);
  const both = ({ off, on }) => median(off.map((time, round) => time + on[round]));
  for (const way of ['off', 'on'])
    report(way, median(times.tenon[way]), median(times.raw[way]), 1.25);
  report('off and on', both(times.tenon), both(times.raw), 1.25);
  await lab.stop();
}
