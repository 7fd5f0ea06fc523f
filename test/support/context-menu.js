/* global Services */
import { until, untilTrue } from './until';

async function rightClick(page, selector) {
  await page.bringToFront();
  await page.click(selector, { button: 'right' });
}

/** Firefox's real menu, read and clicked from its own window. */
export class FirefoxMenu {
  constructor(lab) {
    this.lab = lab;
  }

  #inMenu(action, label) {
    return this.lab.driver.control.evaluate(
      (action, label) => {
        const { document } = Services.wm.getMostRecentWindow('navigator:browser');
        const popup = document.getElementById('contentAreaContextMenu');
        const items = [...popup.querySelectorAll(':is(menu, menuitem)[id*=tenon][id*=menuitem]')];
        if (action === 'labels')
          return items.map((each) => each.getAttribute('label')).filter((each) => each !== 'Tenon');
        if (action === 'choose')
          items.find((each) => each.getAttribute('label') === label).doCommand();
        if (action !== 'state') popup.hidePopup();
        return popup.state;
      },
      action,
      label,
    );
  }

  async open(page, selector) {
    await this.close();
    await rightClick(page, selector);
    await untilTrue('the menu to open', async () => (await this.#inMenu('state')) === 'open');
  }

  close() {
    return untilTrue('the menu to close', async () => (await this.#inMenu('close')) === 'closed');
  }

  labels() {
    return this.#inMenu('labels');
  }

  choose(label) {
    return until(() => this.#inMenu('choose', label));
  }
}

/**
 * Nothing can read or click the menu of a headless Chromium. The right click is real, the items are
 * those that Chromium accepted from the worker, and the choice is dispatched in the worker.
 */
export class ChromiumMenu {
  constructor(lab) {
    this.lab = lab;
  }

  /** Call it before the worker makes its first item. */
  watch() {
    return this.lab.inWorker((worker) => {
      const items = (worker.menuItems = new Map());
      const api = worker.chrome.contextMenus;
      const { create, update } = api;
      api.create = (item, done) => create((items.set(item.id, item), item), done);
      api.update = (id, change, done) =>
        update(id, (Object.assign(items.get(id), change), change), done);
    });
  }

  async open(page, selector) {
    await rightClick(page, selector);
    this.info = await page.$eval(selector, (node) => ({
      pageUrl: location.href,
      frameId: 0,
      editable: false,
      linkUrl: node.href,
    }));
  }

  close() {}

  async #items() {
    // A later worker is not watched, and is expected to make the same items.
    this.made =
      (await this.lab.inWorker(({ menuItems }) => menuItems && [...menuItems.values()])) ??
      this.made;
    const present = await this.lab.asTenon(
      (ids) =>
        Promise.all(
          ids.map((id) =>
            chrome.contextMenus.update(id, {}).then(
              () => true,
              () => false,
            ),
          ),
        ),
      this.made.map(({ id }) => id),
    );
    const items = this.made.filter((_item, at) => present[at]);
    const place = this.info.linkUrl ? 'link' : 'page';
    return items.filter(
      ({ title, visible, contexts }) => title && visible && contexts.includes(place),
    );
  }

  async labels() {
    return (await this.#items()).map(({ title }) => title);
  }

  async choose(label) {
    const { id } = await until(async () => {
      const item = (await this.#items()).find(({ title }) => title === label);
      expect(item).toBeDefined();
      return item;
    });
    await this.lab.inWorker(
      async ({ chrome }, info) => {
        const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
        chrome.contextMenus.onClicked.dispatch(info, tab);
      },
      { ...this.info, menuItemId: id },
    );
  }
}
