import { useHosting } from '../../support/hosting';
import { useSite } from '../../support/site';
import { until } from '../../support/until';
import { useLab } from '../../support/use-lab';

const lab = useLab();
const site = useSite();
const { bootstrap, example, expectLog, expectLogs } = useHosting(lab);

/** Logs each call, and lets the clock move on, so that several consoles can be put in order. */
const TRACER = `
  const NAMES = { APP_STARTUP, ADDON_ENABLE, ADDON_DISABLE, ADDON_INSTALL, ADDON_UNINSTALL, ADDON_UPGRADE, ADDON_DOWNGRADE };
  for (const hook of ['install', 'startup', 'shutdown', 'uninstall']) this[hook] = (data, reason) => {
    const why = Object.keys(NAMES).find((name) => NAMES[name] === reason);
    console.log([data.version, hook, why, data.oldVersion && 'from ' + data.oldVersion, data.newVersion && 'to ' + data.newVersion].filter(Boolean).join(' '));
    for (const start = Date.now(); Date.now() < start + 3; );
  };`;

/** Gives a function that tells what these add-ons have logged since it was last called. */
function tracer(...names) {
  let told = 0;
  return async () => {
    await lab.settle();
    const lines = [];
    for (const name of names)
      for (const { at, text } of (await lab.console(name)).lines)
        lines.push([at, `${name} ${text}`]);
    const texts = lines.sort(([a], [b]) => a - b).map(([, text]) => text);
    return texts.slice(told, (told = texts.length));
  };
}

test('a library and its dependent start, stop, upgrade and downgrade in order', async () => {
  await bootstrap('App', TRACER, { requires: ['Lib'] });
  await bootstrap('Lib', TRACER);
  const news = tracer('App', 'Lib');
  expect(await news()).toEqual([
    'Lib 1.0 install ADDON_INSTALL',
    'Lib 1.0 startup ADDON_INSTALL',
    'App 1.0 install ADDON_INSTALL',
    'App 1.0 startup ADDON_INSTALL',
  ]);

  await lab.turn('Lib', false);
  await lab.turn('Lib', true);
  expect(await news()).toEqual([
    'App 1.0 shutdown ADDON_DISABLE',
    'Lib 1.0 shutdown ADDON_DISABLE',
    'Lib 1.0 startup ADDON_ENABLE',
    'App 1.0 startup ADDON_ENABLE',
  ]);

  for (const [from, to, why] of [
    ['1.0', '2.0', 'ADDON_UPGRADE'],
    ['2.0', '1.5', 'ADDON_DOWNGRADE'],
  ]) {
    await bootstrap('Lib', TRACER, { version: to });
    expect(await news()).toEqual([
      'App 1.0 shutdown ADDON_DISABLE',
      `Lib ${from} shutdown ${why} to ${to}`,
      `Lib ${from} uninstall ${why} to ${to}`,
      `Lib ${to} install ${why} from ${from}`,
      `Lib ${to} startup ${why} from ${from}`,
      'App 1.0 startup ADDON_ENABLE',
    ]);
  }
  expect((await lab.view()).notices).toEqual([]);
});

test('an uninstall is told to shutdown and then to uninstall, in one scope, and erases its data', async () => {
  const script = `
    Components.utils.import('resource://gre/modules/Services.jsm');
    let stopped;
    function startup() {
      console.log(Services.prefs.prefHasUserValue('kept'));
      Services.prefs.setBoolPref('kept', true);
    }
    function shutdown(data, reason) { stopped = reason; }
    function uninstall(data, reason) {
      Services.wm.getMostRecentWindow('navigator:browser').BrowserApp.addTab('${site('bye-')}' + stopped + reason);
    }`;
  await bootstrap('Leaver', script);
  await lab.ask({ type: 'uninstall', id: lab.id('Leaver'), accepted: [] });
  await until(async () => expect(await lab.driver.tabTitles()).toContain('bye-66'));
  await bootstrap('Leaver', script);
  await expectLogs('Leaver', ['false']);
});

test('after shutdown no timer runs and no listener is called', async () => {
  const script = (name) => `
    Components.utils.import('resource://gre/modules/Timer.jsm');
    Components.utils.import('resource://gre/modules/AddonManager.jsm');
    function startup() {
      setInterval(() => console.log('tick'), 50);
      AddonManager.addAddonListener({ onDisabled: (addon) => console.log('${name} saw', addon.name) });
    }`;
  await bootstrap('Stopped', script('Stopped'));
  await bootstrap('Witness', script('Witness'));
  await bootstrap('Third', '');
  await expectLog('Stopped', 'tick');
  await lab.turn('Stopped', false);
  const before = await lab.logs('Stopped');
  await lab.turn('Third', false);
  await until(async () =>
    expect((await lab.logs('Witness')).join()).toMatch(/saw Third,tick,tick/),
  );
  expect(await lab.logs('Stopped')).toEqual(before);
});

test('add-ons start again, in order and unannounced, when the worker has been killed', async () => {
  await bootstrap('Lib', TRACER);
  await bootstrap('App', TRACER, { requires: ['Lib'] });
  const news = tracer('App', 'Lib');
  await news();
  const stored = () =>
    lab.asTenon((key) => chrome.storage.session.get(key), `console ${lab.id('App')}`);
  await until(async () => expect(JSON.stringify(await stored())).toContain('startup'));
  // Brought forward from its 30 seconds. Nothing else wakes the worker here.
  await lab.asTenon(async () => {
    const { name, periodInMinutes } = await chrome.alarms.get('keep-running');
    await chrome.alarms.create(name, { periodInMinutes, when: Date.now() + 1500 });
  });
  await lab.stopWorker();
  await until(async () => expect(JSON.stringify(await stored())).toContain('APP_STARTUP'), 45_000);
  expect(await news()).toEqual(['Lib 1.0 startup APP_STARTUP', 'App 1.0 startup APP_STARTUP']);
  expect((await lab.view()).notices).toEqual([]);

  await lab.turn('Lib', false);
  await until(async () => expect(await lab.asTenon(() => chrome.alarms.getAll())).toEqual([]));
});

test('a XUL overlay is installed, stays off, and says why', async () => {
  await bootstrap('Overlay', 'console.log("ran")', { bootstrap: undefined });
  await bootstrap('App', '', { requires: ['Overlay'] });
  expect(await lab.hosted()).toEqual(['App 1.0 off', 'Overlay 1.0 off']);
  const popup = await lab.popup();
  await popup.shows('XUL overlay, which cannot run');
  expect(await popup.reason('App')).toBe('Needs Overlay, which cannot run.');
  await (await lab.manager('Overlay')).shows('It works by rewriting the old Firefox window');
  expect(await lab.logs('Overlay')).toEqual([]);
});

describe('the examples', () => {
  test('Roll Call lists add-ons and opens tabs', async () => {
    await bootstrap('Sleeper', '', { homepageURL: site('sleeper') });
    await lab.turn('Sleeper', false);
    await example('roll-call');
    await expectLog('roll-call', 'Sleeper 1.0 is off');
    await expectLog('roll-call', 'Roll Call 1.0 is on');
    await until(async () => expect(await lab.driver.tabTitles()).toContain('sleeper'));
  });

  test('Greeter uses a module of Greeting Library', async () => {
    await example('greeter');
    await example('greeting-library');
    await lab.turn('greeting-library', false);
    await expectLogs('greeter', ['Hello, world!', 'Goodbye, world.']);
  });

  test('Tab Counter remembers its count when the browser restarts', async () => {
    await example('tab-counter');
    await lab.open(site('one'));
    await expectLog('tab-counter', 'Tabs opened so far: 1');
    await lab.settle();
    await lab.restart();
    await until(async () =>
      expect((await lab.logs('tab-counter'))[0]).toBe('Tabs opened so far: 1'),
    );
  });
});
