const { utils: Cu } = Components;
Cu.import('resource://gre/modules/AddonManager.jsm');
Cu.import('resource://gre/modules/Services.jsm');

function startup(data, reason) {
  const { BrowserApp } = Services.wm.getMostRecentWindow('navigator:browser');
  AddonManager.getAddonsByTypes(['extension'], (addons) => {
    for (const { name, version, isActive, homepageURL } of addons) {
      console.log(name, version, isActive ? 'is on' : 'is off');
      if (reason === ADDON_INSTALL && !isActive && homepageURL)
        BrowserApp.addTab(homepageURL, { selected: false });
    }
  });
}

function shutdown() {}
function install() {}
function uninstall() {}
