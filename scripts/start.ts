import { mkdtempSync, rmSync, watch } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { cmd } from 'web-ext';
import { messageOf } from '../src/model/errors';
import { TENON_IDS } from '../src/protocol/api';
import { browserName, CHROMIUM_ARGS, ensureBrowser, findBrowser } from './lib/browsers';
import { bundle } from './lib/bundle';
import { bundleExample } from './lib/client';
import { firefoxWithPolicies } from './lib/policy-firefox';

/** Dependencies first, so that the chain starts out whole. */
const EXAMPLES = ['word-list', 'spell-checker', 'writing-coach'].map((name) =>
  resolve('examples', name),
);

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    browser: { type: 'string' },
    headless: { type: 'boolean' },
    'no-policy': { type: 'boolean' },
    'browser-arg': { type: 'string', multiple: true },
  },
});

const everyday = { everyday: true };
const onlyFirefox =
  !(await findBrowser('chromium', everyday)) && !!(await findBrowser('firefox', everyday));
const name = browserName(
  options.browser ?? positionals[0] ?? (onlyFirefox ? 'firefox' : 'chromium'),
);
const executable = await ensureBrowser(name, everyday);

const noDisplay =
  process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
if (noDisplay) console.log('There is no display, so the browser runs headless.');
const args = [
  ...(noDisplay || options.headless ? ['--headless'] : []),
  ...(options['browser-arg'] ?? []),
];

const scratch = mkdtempSync(join(tmpdir(), 'tenon-start-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
const sourceDir = join(scratch, 'extension');
const rebuild = () =>
  bundle(name === 'chromium' ? 'chrome' : 'firefox', sourceDir, { debug: true });
await rebuild();
const switchboard = join(scratch, 'switchboard');
await bundleExample(switchboard);

/** Only a Firefox with a policy that names Tenon lets it switch extensions. */
async function firefox(): Promise<string> {
  if (options['no-policy']) return executable;
  const policies = { Extensions: { Locked: [TENON_IDS.firefox] } };
  return firefoxWithPolicies(executable, scratch, policies).catch((error: unknown) => {
    console.log(`${messageOf(error)}\nUntil then, Tenon warns but cannot switch extensions.`);
    return executable;
  });
}

const runner = await cmd.run({
  sourceDir,
  noReload: true,
  [`${name}Profile`]: join(scratch, 'profile'),
  profileCreateIfMissing: true,
  keepProfileChanges: true,
  ...(name === 'chromium'
    ? {
        target: ['chromium'],
        chromiumBinary: executable,
        chromiumPref: { 'extensions.pinned_extensions': [TENON_IDS.chromium] },
        args: [...CHROMIUM_ARGS, ...args],
      }
    : { target: ['firefox-desktop'], firefox: await firefox(), args }),
});
runner.registerCleanup(() => process.exit(0));
for (const signal of ['SIGINT', 'SIGTERM']) {
  // web-ext's helpers would exit at once, and leave the browser running.
  process
    .removeAllListeners(signal)
    .on(signal, () => void runner.exit().finally(() => process.exit(0)));
}

for (const { cdp, remoteFirefox } of runner.extensionRunners) {
  for (const path of [...EXAMPLES, switchboard]) {
    await cdp?.sendCommand('Extensions.loadUnpacked', { path });
    await remoteFirefox?.installTemporaryAddon(path);
  }
}

let timer: NodeJS.Timeout | undefined;
let reloading = Promise.resolve();
function reloadSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    reloading = reloading
      .then(rebuild)
      .then(() => runner.reloadAllExtensions())
      .then(
        () => console.log('\nRebuilt and reloaded.'),
        (error: unknown) => console.error(messageOf(error)),
      );
  }, 100);
}
watch('src', { recursive: true }, reloadSoon);
watch('.', (_event, file) => file === 'manifest.json' && reloadSoon());

console.log(`
Tenon is running in ${name}, in a throw-away profile, with three examples:
Writing Coach needs Spell Checker, which needs Word List.

Click Tenon's toolbar button and turn Word List off, then on again.
A fourth example, Switchboard, calls the legacy APIs from its options page.
A change to the source rebuilds and reloads Tenon. Ctrl+C stops.`);
