import { Caller } from '../support/caller';
import { Lab } from '../support/lab';
import { untilTrue } from '../support/until';
import { browser } from '../support/use-lab';

const lab = new Lab(browser);

afterAll(() => lab.stop().catch(() => undefined));

test('BrowserApp.quit closes every window', async () => {
  await lab.start();
  const caller = await Caller.connected(lab);
  await lab.asTenon(() => chrome.windows.create({}));
  // The page may close before it has answered.
  await caller.run(() => BrowserApp.quit()).catch(() => undefined);
  const driver = lab.driver.browser;
  await untilTrue(
    'the windows to close',
    async () => !driver.connected || (await driver.pages()).length === 0,
  );
  expect(caller.page.isClosed() || !driver.connected).toBe(true);
});
