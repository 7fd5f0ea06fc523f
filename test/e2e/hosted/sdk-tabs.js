import { useHosting } from '../../support/hosting';
import { useSite } from '../../support/site';
import { until } from '../../support/until';
import { useLab } from '../../support/use-lab';

const lab = useLab();
const site = useSite();
const { sdk, expectLog } = useHosting(lab);

const inBrowser = (api, method, ...args) =>
  lab.asTenon((api, method, args) => chrome[api][method](...args), api, method, args);

/** Installs an add-on whose main module runs `body`, and gives what that has reported so far. */
async function run(body) {
  await sdk(
    'Tabs',
    `const tabs = require('sdk/tabs');
     const site = (path) => ${JSON.stringify(site())} + path;
     const next = (target, type) => new Promise((resolve) => target.once(type, resolve));
     const report = (name, value) => console.log(JSON.stringify([name, value]));
     (async () => { ${body} })().then(() => console.log('done'), (error) => console.exception(error));`,
  );
  return async () =>
    Object.fromEntries(
      (await lab.logs('Tabs')).filter((line) => line !== 'done').map((line) => JSON.parse(line)),
    );
}

beforeAll(() => lab.permitTabs());

test('an add-on opens, moves, pins, navigates and closes a tab, and hears each step once', async () => {
  const reports = await run(`
    const { viewFor } = require('sdk/view/core');
    const { modelFor } = require('sdk/model/core');
    const utils = require('sdk/tabs/utils');
    const first = tabs.activeTab, count = tabs.length, heard = [];
    let tab;
    const note = (type) => (each) => heard.push(type + ' ' + each.readyState);
    tabs.open({ url: site('one'), inBackground: true, onOpen: (each) => (tab = each),
      onReady: note('ready'), onLoad: note('load'), onPageShow: note('pageshow') });
    const { id } = tab;
    report('at once', [tabs.length - count, tabs[count] === tab, tab.url, tab.readyState]);
    await next(tab, 'pageshow');
    report('loaded', [heard.splice(0), tab.url, tab.title, tab.id === id, tabs.activeTab === first]);
    const view = viewFor(tab);
    report('view', [modelFor(view) === tab, utils.getTabForId(id) === view, utils.getTabTitle(view),
      require('sdk/private-browsing').isPrivate(tab)]);

    const events = [];
    for (const type of ['activate', 'deactivate', 'move', 'pinned', 'unpinned', 'close'])
      tabs.on(type, (each) => events.push(type + (each === tab ? '' : ' other')));
    tab.activate();
    await next(tab, 'activate');
    tab.index = 0;
    tab.pin();
    tab.url = site('two');
    await next(tab, 'load');
    report('changed', [tab.index, tab.isPinned, tab.title, events.splice(0)]);
    await next(tab, 'unpinned');
    tab.reload();
    await next(tab, 'load');
    report('refused', [() => tab.getThumbnail(), () => tabs.open('javascript:1')].map((call) => {
      try { call(); } catch (error) { return error.message.split(' ')[0]; }
    }));
    await new Promise((resolve) => tab.close(resolve));
    report('closed', [events, tabs.length - count, tab.url === undefined]);
  `);
  const real = await until(async () => {
    expect(await reports()).toHaveProperty('changed');
    const found = (await inBrowser('tabs', 'query', {})).find(({ url }) => url === site('two'));
    expect(found).toMatchObject({ index: 0, pinned: true, active: true });
    return found;
  });
  await inBrowser('tabs', 'update', real.id, { pinned: false });
  await expectLog('Tabs', 'done');
  expect(await reports()).toEqual({
    'at once': [1, true, 'about:blank', 'uninitialized'],
    loaded: [
      ['ready interactive', 'load complete', 'pageshow complete'],
      ...[site('one'), 'one', true, true],
    ],
    view: [true, true, 'one', false],
    changed: [0, true, 'two', ['deactivate other', 'activate', 'move', 'pinned']],
    refused: ['tab.getThumbnail', '"javascript:1"'],
    closed: [['unpinned', 'close'], 0, true],
  });
  await until(async () =>
    expect((await inBrowser('tabs', 'query', {})).map(({ id }) => id)).not.toContain(real.id),
  );
});

test('an add-on opens a window, fills it, leaves it and closes it', async () => {
  const before = (await inBrowser('windows', 'getAll')).length;
  const reports = await run(`
    const { browserWindows: windows } = require('sdk/windows');
    const { getMostRecentBrowserWindow } = require('sdk/window/utils');
    const home = windows.activeWindow, count = windows.length, events = [];
    const window = windows.open({ url: site('left'), onOpen: () => events.push('onOpen') });
    for (const type of ['open', 'close'])
      windows.on(type, (each) => events.push(type + ' ' + (each === window)));
    await Promise.all([next(window, 'activate'), next(window.tabs[0], 'load')]);
    report('opened', [windows.length - count, windows.activeWindow === window, window.title,
      require('sdk/view/core').viewFor(window) === getMostRecentBrowserWindow()]);
    home.activate();
    await next(window, 'deactivate');
    await new Promise((onLoad) => window.tabs.open({ url: site('right'), inBackground: true, onLoad }));
    report('filled', [Array.from(window.tabs, (tab) => [tab.title, tab.index, tab.window === window]),
      window.tabs.activeTab.title]);
    window.tabs.on('close', () => events.push('tab'));
    await new Promise((resolve) => window.close(resolve));
    report('closed', [events, windows.length - count, windows.activeWindow === home]);

    const lone = await new Promise((onLoad) => tabs.open({ url: site('lone'), inNewWindow: true, isPinned: true, onLoad }));
    const own = lone.window, alone = [own !== home, own.tabs.length, lone.isPinned, windows.length - count];
    lone.close();
    report('alone', [...alone, windows.length - count]);
  `);
  await expectLog('Tabs', 'done');
  expect(await reports()).toEqual({
    opened: [1, true, 'left', true],
    filled: [
      [
        ['left', 0, true],
        ['right', 1, true],
      ],
      'left',
    ],
    closed: [['onOpen', 'open true', 'tab', 'tab', 'close true'], 0, true],
    alone: [true, 1, true, 1, 0],
  });
  await until(async () => expect(await inBrowser('windows', 'getAll')).toHaveLength(before));
});

test('an add-on asks a server that allows no other origin', async () => {
  await lab.permit({ origins: ['http://127.0.0.1/*'] });
  await sdk(
    'Asker',
    `require('sdk/request').Request({ url: '${site('page')}', content: { q: 1 }, onComplete({ status, headers, text }) {
       console.log(status, headers['Content-Type'], /<title>(.*)</.exec(text)[1]);
     } }).get();`,
  );
  await expectLog('Asker', '200 text/html page?q=1');
});
