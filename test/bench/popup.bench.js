import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipFolder } from '../../scripts/lib/archive';
import { Lab } from '../support/lab';
import { untilTrue } from '../support/until';
import { browsers, race, report } from './measure';

const EXTENSIONS = 100;
const ROUNDS = 41;

/** Notes the time from the start of navigation to the end of the first frame with every name. */
const STOPWATCH = `new MutationObserver((_changes, observer) => {
  if (document.querySelectorAll('li').length < ${EXTENSIONS}) return;
  observer.disconnect();
  window.listed = performance.now();
  requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (window.shown = performance.now());
    port2.postMessage(0);
  });
}).observe(document, { childList: true, subtree: true });`;

const BARE = `chrome.management.getAll().then((all) => {
  const list = document.createElement('ul');
  for (const { name } of all) list.appendChild(document.createElement('li')).textContent = name;
  document.body.append(list);
});`;

/** Both pages live in one extension and carry the same stopwatch. */
function instrument(browser) {
  const folder = join(process.env.TENON_RIG, browser);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('timed.js', STOPWATCH + readFileSync(join(folder, 'boot.js'), 'utf8'));
  write(
    'timed.html',
    readFileSync(join(folder, 'popup.html'), 'utf8').replace('boot.js', 'timed.js'),
  );
  write('bare.js', STOPWATCH + BARE);
  write('bare.html', '<!doctype html><meta charset="utf-8"><body><script src="bare.js"></script>');
  if (browser === 'firefox')
    writeFileSync(join(process.env.TENON_RIG, 'tenon.xpi'), zipFolder(folder));
}

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

for (const browser of browsers) {
  instrument(browser);
  const lab = new Lab(browser);
  await lab.start();
  const icon = {
    files: { 'icon.png': readFileSync('src/icons/48.png') },
    manifest: { icons: { 48: 'icon.png' } },
  };
  for (let index = 0; index < EXTENSIONS; index++) {
    const dependency = index % 50 === 1 ? 'Absent' : index % 5 === 4 && `Extension ${index - 1}`;
    await lab.install(`Extension ${index}`, {
      ...icon,
      requires: dependency ? [dependency] : undefined,
    });
  }
  await lab.settle();

  async function open(path, prepare) {
    await prepare();
    const page = await lab.driver.browser.newPage();
    await page.setViewport({ width: 400, height: 580 });
    // Lets the new tab's own work die down, and keeps the driver quiet while the page loads.
    await pause(300);
    page.goto(`${lab.driver.origin}/${path}`).catch(() => undefined);
    await pause(400);
    const time = await untilTrue('the list', () =>
      page.evaluate((key) => window[key], process.env.BENCH_UNTIL ?? 'shown'),
    );
    await page.close();
    return time;
  }

  console.log(
    `\nPopup with ${EXTENSIONS} extensions against a bare getAll page, ${await lab.driver.browser.version()}`,
  );
  const states = { awake: () => lab.settle(), asleep: () => lab.stopWorker() };
  for (const [state, prepare] of Object.entries(states)) {
    const times = await race(
      { bare: () => open('bare.html', prepare), popup: () => open('timed.html', prepare) },
      { rounds: Number(process.env.BENCH_ROUNDS ?? ROUNDS) },
    );
    report(`worker ${state}`, times.popup, times.bare, 1.1);
  }
  await lab.stop();
}
