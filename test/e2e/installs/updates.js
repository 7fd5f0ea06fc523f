import { Caller } from '../../support/caller';
import { useRepository } from '../../support/repository';
import { shortenStalls } from '../../support/stored';
import { until } from '../../support/until';
import { useLab } from '../../support/use-lab';

const lab = useLab();
const repository = useRepository(lab);
const expectHosted = (list) => until(async () => expect(await lab.hosted()).toEqual(list));

/** What an update listener hears. With `install`, it installs what is on offer. */
function findUpdates(caller, name, { reason = 1, install, cancel } = {}) {
  return caller.run(
    async (id, reason, install, cancel) => {
      const addon = await AddonManager.getAddonByID(id);
      const heard = [];
      let outcome;
      await new Promise((resolve) => {
        addon.findUpdates(
          {
            onCompatibilityUpdateAvailable: () => heard.push('compatibility'),
            onNoCompatibilityUpdateAvailable: () => heard.push('no compatibility'),
            onUpdateAvailable(_addon, update) {
              heard.push(`update ${update.existingAddon.version} to ${update.version}`);
              if (install)
                outcome = failure(() => update.install()).then(() =>
                  heard.push(`error ${update.error}`),
                );
            },
            onNoUpdateAvailable: () => heard.push('no update'),
            onUpdateFinished: (_addon, status) => resolve(heard.push(`status ${status}`)),
          },
          reason,
        );
        if (cancel) addon.cancelUpdate();
      });
      await outcome;
      return heard.join(', ');
    },
    lab.id(name),
    reason,
    install,
    cancel,
  );
}

async function installLibAndApp() {
  await lab.installPackage(repository.publish('Lib'));
  await lab.installPackage(
    repository.publish('App', { requires: [{ on: 'Lib', maxVersion: '1.*' }] }),
  );
}

test('an upgrade that would disable a dependent is shown first, and can be declined', async () => {
  await installLibAndApp();
  repository.publish('Lib', { version: '2.0' });
  const manager = await lab.manager('Lib');
  await manager.press('Check now');
  await manager.press('Update to 2.0');
  expect((await manager.dialog()).items).toEqual(['Lib', 'App']);
  await manager.press('Cancel');
  await until(async () => expect((await lab.view()).installs).toEqual([]));
  expect(await lab.hosted()).toEqual(['App 1.0', 'Lib 1.0']);
  expect(await manager.accessibilityViolations()).toEqual([]);

  await manager.press('Update to 2.0');
  await manager.answer('Install');
  await expectHosted(['App 1.0 off', 'Lib 2.0']);
  await manager.shows('It is up to date.');
});

test('a compatibility update brings an add-on back, and neither adds nor removes a requirement', async () => {
  await installLibAndApp();
  await lab.installPackage(repository.publish('Lib', { version: '2.0' }));
  expect(await lab.hosted()).toEqual(['App 1.0 off', 'Lib 2.0']);
  repository.list('App', {
    version: '1.0',
    requires: [{ on: 'Lib', maxVersion: '2.*' }, 'Smuggled'],
  });
  const caller = await Caller.connected(lab, ['manage-addons']);
  expect(await findUpdates(caller, 'App')).toBe('compatibility, no update, status 0');
  await lab.driver.stopWorker();
  expect(await lab.hosted()).toEqual(['App 1.0', 'Lib 2.0']);
  expect((await lab.addon('App')).needs.map(({ requirement }) => requirement.name)).toEqual([
    'Lib',
  ]);
  expect(await findUpdates(caller, 'App')).toBe('no compatibility, no update, status 0');
});

test('a caller updates with no question, for every reason, but never to another id or a lower version', async () => {
  await lab.installPackage(repository.publish('App', { version: '1.5' }));
  const caller = await Caller.connected(lab, ['manage-addons']);
  repository.publish('App', { version: '1.0' });
  for (const reason of [1, 2, 3, 16, 17]) {
    expect(await findUpdates(caller, 'App', { reason })).toBe(
      'no compatibility, no update, status 0',
    );
    expect(repository.requests.at(-1)).toBe(
      `/update.rdf?id=${encodeURIComponent(lab.id('App'))}&version=1.5&type=${reason + 96}`,
    );
  }
  const offer = (version, bytes) =>
    repository.list('App', { version, link: repository.serve(`/${version}.xpi`, bytes) });
  offer('2.0', repository.pack('Other', { version: '2.0' }));
  expect(await findUpdates(caller, 'App', { install: true })).toMatch(
    /1\.5 to 2\.0, status 0, error -7$/,
  );
  offer('2.1', repository.pack('App', { version: '1.0' }));
  expect(await findUpdates(caller, 'App', { install: true })).toMatch(/error -3$/);
  expect(await lab.hosted()).toEqual(['App 1.5']);
  repository.publish('App', { version: '3.0' });
  expect(await findUpdates(caller, 'App', { install: true, reason: 16 })).toMatch(/error 0$/);
  expect(await lab.hosted()).toEqual(['App 3.0']);
});

test('an update that lacks something new is asked about, though the add-on lacked something before', async () => {
  await lab.installPackage(repository.publish('App', { requires: ['One'] }));
  repository.publish('App', { version: '2.0', requires: ['Another'] });
  const manager = await lab.manager('App');
  await manager.press('Check now');
  await manager.press('Update to 2.0');
  await manager.shows('App needs Another, which is not installed.', 'dialog');
  expect(await lab.hosted()).toEqual(['App 1.0 off']);
});

test('gives each update status', async () => {
  const updateURL = repository.url('/manifest');
  await lab.installPackage(repository.publish('App', { updateURL }));
  await lab.installPackage(
    repository.publish('Plain', { updateURL: 'http://example.invalid/update.rdf' }),
  );
  const caller = await Caller.connected(lab, ['manage-addons']);
  const json = (update) =>
    JSON.stringify({ addons: { [lab.id('App')]: { updates: [{ version: '2.0', ...update }] } } });
  const plainLink = 'http://example.invalid/app.xpi';
  const CASES = [
    [json({ update_link: '/relative.xpi' }), 'update 1.0 to 2.0, status 0'],
    [
      json({ update_link: plainLink, update_hash: `sha256:${'0'.repeat(64)}` }),
      'update 1.0 to 2.0, status 0',
    ],
    [json({ update_link: plainLink }), 'no update, status -5'],
    [undefined, 'no update, status -2'],
    ['{ "addons": {', 'no update, status -3'],
    ['<!doctype html><title>Sign in</title>', 'no update, status -4'],
  ];
  for (const [content, heard] of CASES) {
    repository.serve('/manifest', content);
    expect(await findUpdates(caller, 'App')).toBe(`no compatibility, ${heard}`);
  }
  expect(await findUpdates(caller, 'Plain')).toMatch(/status -5$/);
  repository.serve('/manifest', () => undefined);
  expect(await findUpdates(caller, 'App', { cancel: true })).toMatch(/status -6$/);
  await shortenStalls(lab);
  expect(await findUpdates(caller, 'App')).toMatch(/status -1$/);
  await (await lab.manager('App')).shows('sent nothing for 30 seconds');
  await lab.driver.stopWorker();
});

test('checks daily only once switched on, follows each add-on’s setting, and holds a breaking upgrade', async () => {
  await installLibAndApp();
  for (const name of ['Free', 'Manual']) await lab.installPackage(repository.publish(name));
  for (const name of ['Lib', 'Free', 'Manual']) repository.publish(name, { version: '2.0' });
  const alarm = () => lab.asTenon(() => chrome.alarms.get('update-check'));
  expect(await alarm()).toBeFalsy();
  expect(repository.requests.filter((path) => path.startsWith('/update'))).toEqual([]);

  const manager = await lab.manager('Manual');
  await manager.page.select('[name=autoUpdate]', 'off');
  await manager.press('Settings');
  await manager.press('Check for updates every day');
  await until(async () => expect(await alarm()).toMatchObject({ periodInMinutes: 1440 }));
  await lab.stopWorker();
  await lab.asTenon(() => chrome.alarms.create('update-check', { when: Date.now() + 100 }));
  await manager.shows('The update of Lib to 2.0 needs your word.');
  await until(async () => expect((await lab.view()).settings.lastDailyCheck).toBeGreaterThan(0));
  expect(await lab.hosted()).toEqual(['App 1.0', 'Free 2.0', 'Lib 1.0', 'Manual 1.0']);
  expect([(await lab.addon('Manual')).updateCheck.offer.version, await lab.badge()]).toEqual([
    '2.0',
    '1',
  ]);
  await lab.ask({ type: 'check-update', id: lab.id('Lib') });
  await manager.press('Review Lib');
  expect((await manager.dialog()).items).toEqual(['Lib', 'App']);
});
