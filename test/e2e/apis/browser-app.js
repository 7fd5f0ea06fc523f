import { Caller } from '../../support/caller';
import { useSite } from '../../support/site';
import { until } from '../../support/until';
import { browser, useLab } from '../../support/use-lab';

const lab = useLab();
const site = useSite();
let caller;
let before;

const realTabs = () => lab.asTenon(() => chrome.tabs.query({}));
const outside = (method, ...args) =>
  lab.asTenon((method, args) => chrome.tabs[method](...args), method, args);
const mirrored = () =>
  caller.run(() =>
    BrowserApp.tabs.map(({ id, pinned, browser }) => [
      id,
      browser.currentURI.spec,
      browser.contentTitle,
      pinned,
    ]),
  );

async function expectMirrorToBeTrue() {
  await until(async () => {
    const tabs = (await realTabs())
      .filter((tab) => !tab.incognito)
      .sort((a, b) => a.windowId - b.windowId || a.index - b.index);
    expect(await mirrored()).toEqual(
      tabs.map(({ id, url, title, pinned }) => [id, url, title, pinned]),
    );
  });
}

beforeEach(async () => {
  caller = await Caller.connected(lab);
  before = (await realTabs()).map(({ id }) => id);
});

afterEach(async () => {
  await outside(
    'remove',
    (await realTabs()).map(({ id }) => id).filter((id) => !before.includes(id)),
  );
});

test('addTab gives a tab at once, which keeps its identity as the page loads', async () => {
  const result = await caller.run(async (url) => {
    for (const type of ['TabOpen', 'TabSelect', 'load', 'pageshow'])
      BrowserApp.deck.addEventListener(type, (event) => log.push([type, event.target]), false);
    const tab = BrowserApp.addTab(url);
    const { id, browser, window } = tab;
    const atOnce = [
      BrowserApp.tabs.includes(tab),
      BrowserApp.selectedTab === tab,
      BrowserApp.getTabForId(id) === tab,
      log.length,
    ];
    await loaded(tab);
    const document = browser.contentDocument;
    return {
      atOnce,
      events: log.map(
        ([type, target]) =>
          `${type} ${target === browser ? 'browser' : target === document ? 'document' : '?'}`,
      ),
      same: [
        BrowserApp.getTabForId(tab.id) === tab,
        BrowserApp.getTabForId(id) === tab,
        BrowserApp.getTabForBrowser(browser) === tab,
        BrowserApp.getTabForWindow(window) === tab,
        BrowserApp.getBrowserForWindow(browser.contentWindow) === browser,
        BrowserApp.getBrowserForDocument(document) === browser,
        BrowserApp.selectedBrowser === tab.browser,
        document.defaultView === window,
      ],
      unknown: [
        BrowserApp.getTabForId(-99),
        BrowserApp.getTabForWindow({}),
        BrowserApp.getBrowserForDocument(null),
      ],
      page: [browser.currentURI.spec, window.location.href, document.location.pathname],
      dom: await failure(() => document.querySelector('p')),
    };
  }, site('first'));
  expect(result).toEqual({
    atOnce: [true, true, true, 1],
    events: ['TabOpen browser', 'TabSelect browser', 'load document', 'pageshow document'],
    same: Array(8).fill(true),
    unknown: [null, null, null],
    page: [site('first'), site('first'), '/first'],
    dom: {
      code: 'unsupported',
      message: expect.stringMatching(/^document\.querySelector .* use a content script/),
    },
  });
  await expectMirrorToBeTrue();
  expect((await mirrored()).map(([, , title]) => title)).toContain('first');
});

test('closeTab(addTab(url)) in one turn leaves no tab', async () => {
  await caller.run(async (url) => {
    for (const type of ['TabOpen', 'TabClose']) {
      BrowserApp.deck.addEventListener(type, ({ target }) =>
        log.push(`${type} ${!!BrowserApp.getTabForBrowser(target)}`),
      );
    }
    BrowserApp.closeTab(BrowserApp.addTab(url));
    BrowserApp.closeTab(BrowserApp.addTab());
    // Commands run in order, so once this one has loaded the others have reached the browser.
    await loaded(BrowserApp.addTab(url));
  }, site());
  await expectMirrorToBeTrue();
  expect(await realTabs()).toHaveLength(before.length + 1);
  expect(await caller.log()).toEqual([
    'TabOpen true',
    'TabClose true',
    'TabOpen true',
    'TabClose true',
    'TabOpen true',
  ]);
});

test('honours selected, parentId and pinned, then selects and navigates', async () => {
  const [parent, child, pinned] = await caller.run(async (url) => {
    const parent = BrowserApp.addTab(url);
    const child = BrowserApp.addTab(url, { selected: false, parentId: parent.id });
    const pinned = BrowserApp.addTab(url, { selected: false, pinned: true });
    await Promise.all([parent, child, pinned].map(loaded));
    log.push(child.parentId === parent.id);
    return [parent.id, child.id, pinned.id];
  }, site());
  expect(await outside('get', parent)).toMatchObject({ active: true });
  expect(await outside('get', child)).toMatchObject({ active: false, openerTabId: parent });
  expect(await outside('get', pinned)).toMatchObject({ pinned: true });

  await caller.run(
    async (child, parent, one, two) => {
      const [tab, other] = [child, parent].map(BrowserApp.getTabForId);
      BrowserApp.selectTab(tab);
      log.push(BrowserApp.selectedTab === tab, (await next('TabSelect')).target === tab.browser);
      BrowserApp.loadURI(one);
      BrowserApp.loadURI(two, other.browser);
      await Promise.all([loaded(tab), loaded(other)]);
    },
    child,
    parent,
    site('one'),
    site('two'),
  );
  expect(await outside('get', child)).toMatchObject({ active: true, url: site('one') });
  expect(await outside('get', parent)).toMatchObject({ url: site('two') });
  expect(await caller.log()).toEqual([true, true, true]);
  await expectMirrorToBeTrue();
});

test('hears of tabs that are opened, retitled and closed elsewhere', async () => {
  await caller.run(() => {
    for (const type of ['TabOpen', 'TabSelect', 'TabClose'])
      BrowserApp.deck.addEventListener(type, { handleEvent: () => log.push(type) });
    BrowserApp.deck.addEventListener(
      'DOMTitleChanged',
      ({ target }) => target.title === 'news' && log.push('title'),
      true,
    );
  });
  const { id } = await outside('create', { url: site('news') });
  await until(async () =>
    expect(await caller.run(() => log)).toEqual(['TabOpen', 'TabSelect', 'title']),
  );
  await outside('remove', id);
  await until(async () =>
    expect((await caller.run(() => log)).slice(3).sort()).toEqual(['TabClose', 'TabSelect']),
  );
});

test('refuses script addresses and Tenon’s own pages, and takes back a tab that the browser refuses', async () => {
  const own = `${lab.driver.origin}/manager.html`;
  const barred = [
    'javascript:alert(1)',
    ' JaVa\nScript:1',
    own,
    own.toUpperCase(),
    `view-source:${own}`,
    'popup.html',
  ];
  const codes = await caller.run(async (urls) => {
    const tries = urls.flatMap((url) => [
      () => BrowserApp.addTab(url),
      () => BrowserApp.loadURI(url),
    ]);
    return (await Promise.all(tries.map(failure))).map((result) => result?.code);
  }, barred);
  expect(codes).toEqual([...Array(10).fill('not-permitted'), 'invalid', 'invalid']);

  const message = await caller.run(
    async (url) => {
      BrowserApp.addTab(url);
      const [{ error }] = await Promise.all([next('TabError'), next('TabClose')]);
      return error.message;
    },
    browser === 'firefox' ? 'about:config' : 'devtools://devtools/',
  );
  expect(message).toMatch(/^BrowserApp\.addTab: ./);
  await expectMirrorToBeTrue();
});

test('lists the tabs of every window but the private ones, and selects across windows', async () => {
  const { tabs } = await lab.asTenon(
    (url) => chrome.windows.create({ url }),
    site('second-window'),
  );
  await lab.asTenon((url) => chrome.windows.create({ url, incognito: true }), site('secret'));
  await expectMirrorToBeTrue();
  expect(
    await lab.asTenon(
      async () => (await chrome.tabs.query({})).filter((tab) => tab.incognito).length,
    ),
  ).toBe(1);
  expect(JSON.stringify(await mirrored())).not.toContain('secret');

  for (const id of [before[0], tabs[0].id]) {
    const opened = await caller.run(
      async (id, url) => {
        BrowserApp.selectTab(BrowserApp.getTabForId(id));
        const tab = BrowserApp.addTab(url, { selected: false });
        await loaded(tab);
        return [tab.id, BrowserApp.selectedTab.id];
      },
      id,
      site(),
    );
    expect(opened[1]).toBe(id);
    expect((await outside('get', opened[0])).windowId).toBe((await outside('get', id)).windowId);
  }
  expect(
    (await caller.run(() => failure(() => BrowserApp.addTab(null, { isPrivate: true })))).code,
  ).toBe('unsupported');
});

test('opens no tab in a site’s popup, and waits while the browser holds its tabs still', async () => {
  const popup = await lab.asTenon((url) => chrome.windows.create({ url, type: 'popup' }), site());
  await expectMirrorToBeTrue();
  // What Chromium answers while the person drags a tab.
  await lab.inWorker((worker) => {
    const { tabs } = worker.browser ?? worker.chrome;
    const { create } = tabs;
    tabs.create = () => {
      tabs.create = create;
      throw new worker.Error('Tabs cannot be edited right now (user may be dragging a tab).');
    };
  });
  const id = await caller.run(
    async (parentId, url) => {
      const tab = BrowserApp.addTab(url, { parentId });
      await loaded(tab);
      return tab.id;
    },
    popup.tabs[0].id,
    site(),
  );
  expect((await outside('get', id)).windowId).toBe((await outside('get', before[0])).windowId);
  await until(async () => expect(await caller.run(() => BrowserApp.selectedTab.id)).toBe(id));
});

test('stores preferences for each caller alone', async () => {
  const NAMES = ['a.flag', 'a.count', 'a.text', 'a.unset'];
  const STORED = [
    { name: 'a.flag', type: 'bool', value: true },
    { name: 'a.count', type: 'int', value: 42 },
    { name: 'a.text', type: 'string', value: 'héllo' },
  ];
  const [atOnce, wrong] = await caller.run(async (names) => {
    BrowserApp.setPreferences({ name: 'a.flag', type: 'bool', value: true });
    BrowserApp.setPreferences('{ "name": "a.count", "type": "int", "value": "42" }');
    BrowserApp.setPreferences({ name: 'a.text', value: 'héllo' });
    return [
      BrowserApp.getPreferences(names),
      await failure(() => BrowserApp.setPreferences({ name: 'a.count', value: 1.5 })),
    ];
  }, NAMES);
  expect(atOnce).toEqual(STORED);
  expect(wrong.message).toBe('BrowserApp.setPreferences: a.count: 1.5 is not a 32-bit integer.');

  await lab.driver.stopWorker();
  const read = (each) =>
    each.run((names) => BrowserApp.getPreferences(JSON.stringify(names)), NAMES);
  const secondPage = await Caller.open(lab);
  await secondPage.connect(['read-addons']);
  await until(async () => expect(await read(secondPage)).toEqual(STORED));
  expect(await read(await Caller.connected(lab, ['read-addons'], 'Other'))).toEqual([]);
});

test('reads send no message', async () => {
  const sent = await caller.run(async () => {
    const { connect } = chrome.runtime;
    let count = 0;
    chrome.runtime.connect = (id) => {
      const port = connect(id);
      const { onMessage, onDisconnect } = port;
      return {
        onMessage,
        onDisconnect,
        postMessage: (message) => (count++, port.postMessage(message)),
      };
    };
    const { BrowserApp, AddonManager } = await tenon.connect();
    const [addon] = await AddonManager.getAllAddons();
    const atStart = count;
    log.push(
      BrowserApp.tabs.map((tab) => tab.browser.contentTitle),
      BrowserApp.selectedTab.window.location.href,
      BrowserApp.getPreferences(['a']),
      addon.isActive,
      AddonManager.addonTypes,
    );
    return [atStart, count - atStart];
  });
  expect(sent).toEqual([2, 0]);
});

test('opens each tab once when Tenon’s worker stops in between', async () => {
  await caller.run(() => BrowserApp.deck.addEventListener('TabOpen', () => log.push('TabOpen')));
  // The worker opens the first tab, and then never gets to its reply.
  await lab.inWorker((worker) => {
    (worker.browser ?? worker.chrome).tabs.query = () => new worker.Promise(() => undefined);
  });
  await caller.run((url) => void (globalThis.first = BrowserApp.addTab(url)), site('first'));
  await until(async () => expect(await caller.run(() => globalThis.first.id)).toBeGreaterThan(0));
  await caller.run((url) => void BrowserApp.addTab(url), site('second'));
  await outside('create', { url: site('third') });
  await lab.driver.stopWorker();
  await expectMirrorToBeTrue();
  expect(await realTabs()).toHaveLength(before.length + 3);
  expect(await caller.log()).toEqual(['TabOpen', 'TabOpen', 'TabOpen']);
});

test('equals tabs.query after 500 seeded operations from both sides at once, with no event lost or doubled', async () => {
  // Runs in the caller and in Tenon's window. `act` gets an operation and a way to pick a tab.
  const drive = async (seed, count, act) => {
    const random = (below) => ((seed = (seed * 48271) % 2147483647) >> 4) % below;
    for (let step = 0; step < count; step++)
      await act(random(10), (tabs) => tabs[random(tabs.length || 1)], step);
  };
  await lab.asTenon(() => {
    const truth = (globalThis.truth = { TabOpen: [], TabClose: [], TabSelect: [] });
    chrome.tabs.onCreated.addListener(({ id }) => truth.TabOpen.push(id));
    chrome.tabs.onRemoved.addListener((id) => truth.TabClose.push(id));
    chrome.tabs.onActivated.addListener(({ tabId }) => truth.TabSelect.push(tabId));
  });
  await caller.run(() => {
    globalThis.heard = { TabOpen: [], TabClose: [], TabSelect: [] };
    for (const [type, tabs] of Object.entries(globalThis.heard)) {
      BrowserApp.deck.addEventListener(type, ({ target }) =>
        tabs.push(BrowserApp.getTabForBrowser(target)),
      );
    }
  });

  const throughApi = (keep, url) => async (kind, pick, step) => {
    const tabs = BrowserApp.tabs.filter(({ id }) => !keep.includes(id));
    const tab = pick(tabs);
    if (!tab || (kind < 2 && tabs.length < 6))
      BrowserApp.addTab(`${url}api-${step}`, { selected: kind === 0 });
    else if (kind === 2) BrowserApp.closeTab(BrowserApp.addTab(url, { selected: false }));
    else if (kind < 4) BrowserApp.closeTab(tab);
    else if (kind === 4) BrowserApp.loadURI(`${url}load-${step}`, tab.browser);
    else BrowserApp.selectTab(tab);
    // Five operations share a turn, and then the other side gets a chance.
    if (step % 5 === 0) await chrome.tabs.query({});
  };
  const fromOutside = (keep, url) => async (kind, pick, step) => {
    const tabs = (await chrome.tabs.query({})).filter(({ id }) => !keep.includes(id));
    const id = pick(tabs)?.id;
    const act = () => {
      if (!id || (kind < 2 && tabs.length < 6))
        return chrome.tabs.create({ url: `${url}outside-${step}`, active: kind === 0 });
      if (kind < 3) return chrome.tabs.remove(id);
      if (kind < 5) return chrome.tabs.move(id, { index: kind === 3 ? 0 : -1 });
      return chrome.tabs.update(id, kind === 5 ? { pinned: step % 2 === 0 } : { active: true });
    };
    // The other side may just have closed it.
    await act().catch(() => undefined);
  };
  const script = (seed, side) =>
    `(${drive})(${seed}, 250, (${side})(${JSON.stringify(before)}, '${site()}'))`;
  await Promise.all([caller.run(script(11, throughApi)), lab.asTenon(script(12, fromOutside))]);

  await expectMirrorToBeTrue();
  await until(async () => {
    const truth = await lab.asTenon(() => globalThis.truth);
    const heard = await caller.run(() =>
      Object.fromEntries(
        Object.entries(globalThis.heard).map(([type, tabs]) => [type, tabs.map(({ id }) => id)]),
      ),
    );
    expect(truth.TabOpen.length).toBeGreaterThan(40);
    expect(heard.TabOpen.toSorted()).toEqual(truth.TabOpen.toSorted());
    expect(heard.TabClose.toSorted()).toEqual(truth.TabClose.toSorted());
    // A tab that the caller has closed gets no TabSelect, even if the browser still selects it.
    const surviving = (ids) => ids.filter((id) => !truth.TabClose.includes(id));
    expect(surviving(heard.TabSelect)).toEqual(surviving(truth.TabSelect));
    expect(await caller.run(() => BrowserApp.selectedTab.id)).toBe(truth.TabSelect.at(-1));
  });
}, 240_000);
