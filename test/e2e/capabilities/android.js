/* global Services */
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { useHosting } from '../../support/hosting';
import { WINDOW } from '../../support/shown';
import { until } from '../../support/until';
import { browser, useLab } from '../../support/use-lab';

const lab = useLab();
const { bootstrap, expectLog } = useHosting(lab);

const requests = [];
const server = createServer(({ url, headers }, response) => {
  requests.push({ url, cookie: headers.cookie });
  const answers = {
    '/picture': ['image/png', readFileSync('src/icons/16.png')],
    '/feed': [
      'text/xml',
      `<rss><channel><item><title>&lt;b>Story ${requests.length}</title><link>/story</link></item></channel></rss>`,
    ],
  };
  const [type, body] = answers[url] ?? [
    'text/html',
    `<link rel="icon" href="data:,"><title>${url}</title>`,
  ];
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
});
const site = (path) => `http://127.0.0.1:${server.address().port}/${path}`;
const asked = (path) => requests.filter(({ url }) => url === `/${path}`);

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await lab.permit({
    permissions: ['tabs', 'sessions', 'browsingData', 'downloads'],
    origins: ['*://*/*'],
  });
  await lab.permitTabs();
});
afterAll(() => server.close().closeAllConnections());

async function saveDownloadsIn(folder) {
  mkdirSync(folder);
  const { control } = lab.driver;
  if (browser === 'chromium') {
    const session = await control.createCDPSession();
    return session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  }
  await control.evaluate((path) => {
    Services.prefs.setIntPref('browser.download.folderList', 2);
    Services.prefs.setStringPref('browser.download.dir', path);
  }, folder);
}

const PRELUDE = `const { classes: Cc, interfaces: Ci, utils: Cu } = Components, window = ${WINDOW};
  const { BrowserApp } = window;
  function shutdown() {}`;

test('a feed fills a panel under Home, which goes with its add-on', async () => {
  const page = await lab.open(site('login'));
  await page.evaluate(() => (document.cookie = 'who=me'));
  await bootstrap(
    'Reader',
    `${PRELUDE}
    Cu.import('resource://gre/modules/Home.jsm');
    Cu.import('resource://gre/modules/HomeProvider.jsm');
    function refresh() {
      const xhr = new window.XMLHttpRequest(), feeds = Cc['@mozilla.org/feed-processor;1'].createInstance();
      feeds.listener = ({ doc }) => {
        const { title, link } = doc.items.queryElementAt(0, Ci.nsIFeedEntry);
        HomeProvider.getStorage('news').save([
          { url: link.spec, title: title.plainText(), image_url: '${site('picture')}' },
          { url: 'javascript:alert(1)', title: 'No link' },
          { url: 'filter://old', title: 'Archive' },
          { url: link.spec, title: 'Long ago', filter: 'old' },
        ], { replace: true });
      };
      xhr.onload = () => feeds.parseFromString(xhr.responseText, window.Services.io.newURI(xhr.responseURL));
      xhr.open('GET', '${site('feed')}');
      xhr.send();
    }
    function startup() {
      Home.banner.add({ text: 'Welcome', onclick: () => console.log('clicked') });
      Home.panels.register('p', () => ({ title: 'News', views: [{ type: 'list', dataset: 'news', onrefresh: refresh }] }));
      Home.panels.install('p');
    }`,
  );
  const manager = await lab.manager();
  await manager.press('Home');
  await manager.shows('Nothing here yet');
  await manager.press('Refresh News');
  await manager.shows(/<b>Story \d+/);
  const all = (selector, member) =>
    manager.page.$$eval(selector, (found, key) => found.map((each) => each[key]), member);
  expect(await all('.home-panel a', 'href')).toEqual([site('story')]);
  await until(async () => expect(await all('.home-panel img', 'naturalWidth')).toEqual([16]));
  expect(asked('picture')).toEqual([{ url: '/picture', cookie: undefined }]);
  expect(await manager.accessibilityViolations()).toEqual([]);

  await manager.press('Open');
  await expectLog('Reader', 'clicked');
  await lab.change({ kind: 'revoke', id: lab.id('Reader'), grants: ['network'] });
  await until(async () => expect(await all('.home-panel img', 'src')).toEqual([]));
  await manager.press('Archive');
  await manager.shows('Long ago');

  await lab.turn('Reader', false);
  await manager.shows('No running add-on');
  expect(await manager.text('nav')).not.toContain('Home');
});

test('an add-on follows a tab’s loading, reopens it, saves it and erases its data', async () => {
  const folder = join(lab.folder, 'downloads');
  await saveDownloadsIn(folder);
  const page = await lab.open(site('first'));
  await page.evaluate(() => (document.cookie = localStorage.note = 'kept=yes'));
  await bootstrap(
    'Keeper',
    `${PRELUDE}
    Cu.import('resource://gre/modules/Sanitizer.jsm');
    const store = Cc['@mozilla.org/browser/sessionstore;1'].getService(Ci.nsISessionStore);
    function startup() {
      const { menu } = window.NativeWindow;
      BrowserApp.tabs.forEach((tab) => tab.browser.addProgressListener({
        onLocationChange: (_progress, _request, { spec }) => console.log('at ' + spec),
      }));
      menu.add('Reopen', null, () => {
        const tab = store.getClosedTabs(window).find(({ entries }) => entries[0].url === '${site('second')}');
        if (tab) store.undoCloseTab(window, tab);
      });
      menu.add('Save', null, () => window.ContentAreaUtils.saveURL('${site('saved')}', '../page.html', null, false, true));
      menu.add('Erase', null, () => {
        Sanitizer.clearItem('siteSettings').catch(({ message }) => console.log(message));
        const items = Object.values(Sanitizer.items).filter(({ canClear }) => canClear);
        Promise.all(items.map((item) => item.clear())).then(() => console.log('erased'));
      });
    }`,
  );
  const press = async (label) => {
    const { key } = await until(async () => {
      const item = (await lab.view()).actions[0].items.find((each) => each.label === label);
      expect(item).toBeDefined();
      return item;
    });
    await lab.ask({
      type: 'capability',
      call: { method: 'actions.press', addon: lab.id('Keeper'), key },
    });
  };
  const openTabs = () =>
    lab.asTenon(
      async (url) => (await chrome.tabs.query({})).filter((tab) => tab.url === url).length,
      site('second'),
    );

  await page.goto(site('second'));
  await expectLog('Keeper', `at ${site('second')}`);
  await page.close();
  await until(async () => expect(await openTabs()).toBe(0));
  await until(async () => {
    await press('Reopen');
    await until(async () => expect(await openTabs()).toBe(1), 1000);
  });

  await press('Save');
  const saved = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  await until(() => expect(saved()).toEqual([expect.stringContaining('<title>/saved')]));

  await (await lab.open(site('before'))).close();
  await press('Erase');
  await expectLog('Keeper', 'erased');
  await expectLog('Keeper', expect.stringContaining('Erasing "siteSettings" is not available'));
  expect(await (await lab.open(site('after'))).evaluate(() => localStorage.length)).toBe(0);
  expect(await lab.hosted()).toEqual([expect.stringMatching(/^Keeper [\d.]+$/)]);
  expect([asked('before')[0].cookie, asked('after')[0].cookie]).toEqual([
    expect.stringContaining('kept=yes'),
    undefined,
  ]);
});
