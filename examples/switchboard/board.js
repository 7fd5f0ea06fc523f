// Bundle this file, so that the import below is resolved. `npm run build` does, into dist/examples.
import { connect } from 'tenon';

const status = document.querySelector('[role=status]');

/** Fills a list from `[text, button label, action]` rows. A row with no action gets no button. */
function show(id, rows) {
  const items = rows.map(([text, label, onclick]) => {
    const item = document.createElement('li');
    item.append(`${text} `);
    if (onclick)
      item.append(
        Object.assign(document.createElement('button'), {
          textContent: label,
          ariaLabel: `${label} ${text}`,
          onclick,
        }),
      );
    return item;
  });
  document.getElementById(id).replaceChildren(...items);
}

async function main() {
  const { AddonManager, BrowserApp } = await connect({ grants: ['manage-addons', 'control-tabs'] });
  status.textContent = 'Connected to Tenon.';

  async function showAddons() {
    const addons = await AddonManager.getAddonsByTypes(['extension']);
    const canSwitch = AddonManager.PERM_CAN_ENABLE | AddonManager.PERM_CAN_DISABLE;
    show(
      'addons',
      addons.map((addon) => [
        addon.appDisabled ? `${addon.name} (lacks a dependency)` : addon.name,
        addon.userDisabled ? 'Enable' : 'Disable',
        addon.permissions & canSwitch && (() => (addon.userDisabled = !addon.userDisabled)),
      ]),
    );
  }
  const events = ['onEnabled', 'onDisabled', 'onInstalled', 'onUninstalled', 'onPropertyChanged'];
  AddonManager.addAddonListener(Object.fromEntries(events.map((name) => [name, showAddons])));

  function showTabs() {
    show(
      'tabs',
      BrowserApp.tabs.map((tab) => [
        tab.browser.contentTitle,
        'Close',
        () => BrowserApp.closeTab(tab),
      ]),
    );
  }
  // A closing tab is still listed during its TabClose, so the list is drawn just afterwards.
  for (const type of ['TabOpen', 'TabClose', 'DOMTitleChanged']) {
    BrowserApp.deck.addEventListener(type, () => queueMicrotask(showTabs));
  }

  showTabs();
  await showAddons();
}

main().catch((error) => (status.textContent = error.message));
