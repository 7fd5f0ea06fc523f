/* global ChromeUtils */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Lab } from '../support/lab';
import { legacyPackage } from '../support/repository';
import { browsers, pause, race, report } from './measure';

const COUNTS = [0, 5, 50];

const BARE = {
  files: {
    'worker.js': `chrome.runtime.onMessage.addListener((_message, _sender, reply) => {
      chrome.management.getAll().then(() => reply({}));
      return true;
    });`,
    'page.html': '<!doctype html>',
  },
  manifest: { permissions: ['management'] },
};
const BOOTSTRAP = `Components.utils.import('resource://gre/modules/Services.jsm');
  function startup(data) { console.log(data.id); }
  function shutdown() {}`;

/** In kilobytes. Chromium gives each extension a process, and Firefox gives all of them one. */
async function residentMemory({ driver }) {
  if (driver.name === 'firefox')
    return driver.control.evaluate(async () => {
      const { children } = await ChromeUtils.requestProcInfo();
      return children.find(({ type }) => type === 'extension').memory / 1024;
    });
  const { processInfo } = await driver.session.send('SystemInfo.getProcessInfo');
  const pids = processInfo.map(({ id }) => id).join();
  const lines = String(execFileSync('ps', ['-ww', '-o', 'rss=,args=', '-p', pids])).split('\n');
  return Math.max(...lines.filter((line) => line.includes('--extension-process')).map(parseFloat));
}

async function wake(lab, page, id) {
  await lab.stopWorker(id);
  await pause(300);
  return page.evaluate(async () => {
    const start = performance.now();
    await chrome.runtime.sendMessage({ type: 'look' });
    return performance.now() - start;
  });
}

const server = createServer(({ url }, response) => {
  const [name, files] = [url.slice(1), { 'bootstrap.js': BOOTSTRAP }];
  response.setHeader('access-control-allow-origin', '*');
  response.end(legacyPackage({ id: `${name}@bench`, name, version: '1', files }));
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');

for (const browser of browsers) {
  const lab = new Lab(browser);
  await lab.start();
  const background =
    browser === 'chromium' ? { service_worker: 'worker.js' } : { scripts: ['worker.js'] };
  await lab.installAll({ Bare: { ...BARE, manifest: { ...BARE.manifest, background } } });
  console.log(`\nThe worker's start, against one that only calls getAll, ${browser}`);
  let [installed, least] = [0, undefined];
  for (const count of COUNTS) {
    for (; installed < count; installed++) {
      await lab.installPackage(`http://127.0.0.1:${server.address().port}/hosted${installed}`);
    }
    const bare = await lab.open(`${await lab.driver.originOf(lab.id('Bare'))}/page.html`);
    const tenon = await lab.window();
    const times = await race(
      { bare: () => wake(lab, bare, lab.id('Bare')), tenon: () => wake(lab, tenon) },
      { rounds: 11 },
    );
    report(`${count} hosted add-ons`, times.tenon, times.bare);

    // A new process, free of what the rounds left behind.
    await lab.restart();
    await lab.settle();
    const running = (await lab.view()).addons.filter(({ origin, enabled }) => origin && enabled);
    if (running.length !== count) throw new Error(`${running.length} of ${count} are running.`);
    await pause(3000);
    const megabytes = (await residentMemory(lab)) / 1024;
    least ??= megabytes;
    console.log(`  its process: ${megabytes.toFixed(0)} MB = ${(megabytes / least).toFixed(2)}`);
  }
  await lab.stop();
}
