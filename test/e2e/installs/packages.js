import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { zipFolder } from '../../../scripts/lib/archive';
import { legacyFiles, useRepository } from '../../support/repository';
import { storedJar } from '../../support/stored';
import { until } from '../../support/until';
import { browser, expectRunning, useLab } from '../../support/use-lab';

const lab = useLab();
const repository = useRepository(lab);
const expectHosted = (list) => until(async () => expect(await lab.hosted()).toEqual(list));

async function enterURL(url) {
  const manager = await lab.manager('#install');
  await manager.fill('url', url);
  await manager.press('Download');
  return manager;
}

function drop(manager, name, bytes) {
  return manager.page.evaluate(
    (name, bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document
        .querySelector('main')
        .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    name,
    [...bytes],
  );
}

test('installing A fetches B and C, in versions that suit all, as one plan', async () => {
  const url = repository.publish('A', { requires: ['B', { on: 'C', maxVersion: '2.*' }] });
  repository.publish('B', { requires: [{ on: 'C', minVersion: '1.5' }] });
  repository.publish('B', { version: '2.0', requires: [{ on: 'C', minVersion: '3.0' }] });
  for (const version of ['1.0', '2.1', '3.0']) repository.publish('C', { version });

  const manager = await enterURL(url);
  const { text } = await manager.dialog();
  for (const part of [
    `From ${url}`,
    'Needs B and C 2.* or earlier.',
    'does not verify a package’s signature',
  ])
    expect(text).toContain(part);
  expect(repository.requests).toEqual(['/A-1.0.xpi']);
  expect(await manager.focused()).toBe('Cancel');

  await manager.press('Find missing items');
  await until(async () => expect((await manager.dialog()).items).toEqual(['A', 'B', 'C']));
  expect(await manager.accessibilityViolations()).toEqual([]);
  expect(await lab.hosted()).toEqual([]);
  await manager.press('Install all');
  await manager.shows('Installed A 1.0, B 1.0 and C 2.1.');
  expect(await lab.hosted()).toEqual(['A 1.0', 'B 1.0', 'C 2.1']);

  const popup = await lab.popup();
  await popup.expand('C');
  await popup.press('Uninstall');
  expect((await popup.dialog()).items).toEqual(['A', 'B']);
  await popup.press('Uninstall');
  await expectHosted(['A 1.0 off', 'B 1.0 off']);
  await popup.press('Find missing items', 'A');
  await popup.answer('Install');
  await expectHosted(['A 1.0', 'B 1.0', 'C 2.1']);
});

test('names the conflict when no set of versions fits, and installs nothing', async () => {
  await lab.installPackage(repository.publish('Lib'));
  await lab.installPackage(
    repository.publish('Old', { requires: [{ on: 'Lib', maxVersion: '1.*' }] }),
  );
  repository.publish('Lib', { version: '2.0' });
  const manager = await enterURL(
    repository.publish('New', { requires: [{ on: 'Lib', minVersion: '2.0' }] }),
  );
  await manager.press('Find missing items');
  await manager.shows(
    'No version of Lib suits everything that needs it. Old needs Lib 1.* or earlier. New needs Lib 2.0 or later. On offer: 2.0 and 1.0.',
    'dialog',
  );
  await manager.press('Cancel');
  await expectHosted(['Lib 1.0', 'Old 1.0']);
});

test('uses the default address for a requirement with none, and installs none of a plan that breaks', async () => {
  const settings = await lab.manager('#settings');
  expect(await (await settings.find('[name=updateURL]')).evaluate((input) => input.value)).toMatch(
    /^https:\/\/versioncheck\.addons\.mozilla\.org\//,
  );
  await (
    await settings.find('[name=updateURL]')
  ).evaluate((input, url) => (input.value = url), repository.updateURL);
  await settings.press('Save');
  await settings.find('button', 'Restore');

  repository.publish('B', { requires: ['C'] });
  repository.list('C', { version: '1.0', link: repository.url('/gone.xpi') });
  const manager = await enterURL(
    repository.publish('A', { requires: [{ on: 'B', updateURL: undefined }] }),
  );
  await manager.press('Find missing items');
  await manager.shows('answered 404', 'dialog');
  expect(repository.requests).toContain('/B-1.0.xpi');
  expect((await manager.dialog()).items).toEqual(['A']);
  await manager.press('Cancel');
  expect(await lab.hosted()).toEqual([]);
});

test('links to a native dependency and carries on when it arrives, and an extension can need a hosted one', async () => {
  lab.write('Native');
  const manager = await enterURL(
    repository.publish('Hosted', {
      requires: [{ on: 'Native', homepageURL: 'https://example.org/native' }],
    }),
  );
  await manager.press('Find missing items');
  await manager.shows('Tenon found no package for these', 'dialog');
  expect((await manager.dialog()).links).toContain('https://example.org/native');
  await manager.answer('Install');
  await expectHosted(['Hosted 1.0 off']);
  await lab.installAll({ Top: { requires: ['Hosted'] } });
  await expectRunning(lab, []);
  await lab.install('Native');
  await expectRunning(lab, ['Native', 'Top']);
  expect(await lab.hosted()).toEqual(['Hosted 1.0']);
});

test('an add-on that is off, and lacks what cannot be fetched, can be left to come on by itself', async () => {
  lab.write('Native');
  await lab.installPackage(repository.publish('Hosted', { requires: ['Native'] }));
  const popup = await lab.popup();
  await popup.press('Keep off', 'Hosted');
  await until(async () => expect(await lab.badge()).toBe(''));
  await popup.toggle('Hosted');
  await popup.answer('Find missing items');
  await popup.shows('Tenon found no package for these', 'dialog');
  await popup.answer('Enable when ready');
  await popup.find('.problem', '', 'Hosted');
  await lab.install('Native');
  await expectHosted(['Hosted 1.0']);
});

test('takes a dropped file, a picked file and a picked folder, and nothing without a yes', async () => {
  const manager = await lab.manager('#install');
  await drop(manager, 'dropped.xpi', repository.pack('Dropped'));
  await manager.shows('From dropped.xpi', 'dialog');
  await manager.keys('Escape');
  await until(async () => expect((await lab.view()).installs).toEqual([]));
  expect(await lab.hosted()).toEqual([]);

  const file = join(lab.folder, 'several.xpi');
  const members = legacyFiles({
    id: lab.legacyId('Bundle'),
    name: 'Bundle',
    version: '1',
    type: 32,
    files: { 'one.xpi': repository.pack('One'), 'two.xpi': repository.pack('Two') },
  });
  writeFileSync(file, zipSync(members));
  await (await manager.find('[name=file]')).uploadFile(file);
  await manager.press('Install all');
  await expectHosted(['One 1.0', 'Two 1.0']);

  const folder = join(lab.folder, 'source');
  const manifest = {
    id: lab.legacyId('Source'),
    title: 'Source',
    name: 'source',
    version: '0.1.0',
    main: 'index.js',
  };
  for (const [path, text] of Object.entries({
    'package.json': JSON.stringify(manifest),
    'index.js': '',
    '.git/HEAD': '',
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  await lab.driver.pickFolder(await manager.find('[name=folder]'), folder);
  await manager.shows('From source', 'dialog');
  await manager.answer('Install');
  await expectHosted(['One 1.0', 'Source 0.1.0', 'Two 1.0']);
  expect(Object.keys(await storedJar(lab)).filter((name) => name.includes('Source'))).toHaveLength(
    2,
  );
});

test('shows progress, and can be cancelled on the way', async () => {
  const manager = await enterURL(
    repository.serve('/slow.xpi', (response) =>
      response.writeHead(200, { 'content-length': 4000 }).write(Buffer.alloc(1000)),
    ),
  );
  await until(async () =>
    expect(await (await manager.find('progress')).evaluate((bar) => bar.position)).toBe(0.25),
  );
  await manager.press('Cancel');
  await until(async () => expect((await lab.view()).installs).toEqual([]));
});

test('asks for a site’s permission only when its server will not be read without', async () => {
  const manager = await enterURL(repository.serve('/closed.xpi', repository.pack('Closed')));
  await manager.shows('cannot be reached, or Tenon has no permission');
  await manager.press('Permit 127.0.0.1 and retry');
  await manager.answer('Install');
  await expectHosted(['Closed 1.0']);
});

test('shows a WebExtension’s requirements and how to install it', async () => {
  const manager = await lab.manager('#install');
  await drop(
    manager,
    'modern.zip',
    zipFolder(lab.write('Modern', { requires: [{ on: 'Lib', minVersion: '2' }] })),
  );
  await manager.shows(browser === 'chromium' ? 'chrome://extensions' : 'about:addons');
  await manager.shows('Needs Lib 2 or later.');
  expect(await lab.hosted()).toEqual([]);
});

describe('an upgrade from 1.0 to 2.0', () => {
  const files = (version) => ({
    [`only-in-${version}.txt`]: version,
    'large.bin': version.repeat(200_000),
  });
  let url;
  beforeEach(async () => {
    await lab.installPackage(repository.publish('Before'));
    await lab.installPackage(repository.publish('App', { files: files('1.0') }));
    await lab.installPackage(repository.publish('After'));
    url = repository.publish('App', { version: '2.0', files: files('2.0') });
  });

  async function expectWhole(version) {
    expect(await lab.hosted()).toEqual(['After 1.0', `App ${version}`, 'Before 1.0']);
    const jar = await storedJar(lab);
    const folder = `addons/${lab.id('App')}/`;
    expect(
      Object.keys(jar)
        .filter((name) => name.startsWith(folder))
        .sort(),
    ).toEqual(
      ['bootstrap.js', 'install.rdf', `only-in-${version}.txt`].map((name) => folder + name),
    );
    expect([jar[`${folder}bootstrap.js`], jar[`addons/${lab.id('After')}/bootstrap.js`]]).toEqual([
      `// ${version}\n`,
      '// 1.0\n',
    ]);
    const loose = await lab.asTenon(async (id) => {
      const result = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('tenon'));
      const blob = await result(
        database.transaction('looseFiles').objectStore('looseFiles').get([id, 'large.bin']),
      );
      database.close();
      return blob.slice(0, 3).text();
    }, lab.id('App'));
    expect(loose).toBe(version);
  }

  /** Runs in the worker: makes one step hang or fail, and notes that it was reached. */
  function sabotage(worker, step) {
    const { put } = worker.IDBObjectStore.prototype;
    const never = () => new worker.Promise(() => (worker.reached = true));
    if (step === 'downloading') worker.fetch = never;
    worker.IDBObjectStore.prototype.put = function (...args) {
      if (this.name === 'jar' && step === 'quota')
        throw new worker.DOMException('Full', 'QuotaExceededError');
      const request = put.apply(this, args);
      if (step === `writing ${this.name}`) {
        // A transaction stays open for as long as it has a request.
        const again = () => (this.count().onsuccess = again);
        again();
        worker.reached = true;
      }
      if (this.name === 'jar' && step === 'settling')
        (worker.browser ?? worker.chrome).management.getAll = never;
      return request;
    };
  }

  test('leaves the old version or the new one, whole, wherever the worker is killed', async () => {
    const STEPS = {
      downloading: '1.0',
      asking: '1.0',
      'writing packages': '1.0',
      'writing jar': '1.0',
      settling: '2.0',
    };
    for (const [step, version] of Object.entries(STEPS)) {
      await lab.inWorker(sabotage, step);
      await lab.ask({ type: 'install', command: { method: 'installs.fromURL', key: step, url } });
      if (step !== 'downloading') {
        const { revision } = await until(async () => {
          const [install] = (await lab.view()).installs;
          expect(install.state).toBe('consent');
          return install;
        });
        if (step !== 'asking')
          lab.ask({ type: 'accept-install', key: step, revision }).catch(() => undefined);
      }
      if (step !== 'asking')
        await until(async () =>
          expect(await lab.driver.inWorker(await lab.window(), (worker) => worker.reached)).toBe(
            true,
          ),
        );
      await lab.driver.stopWorker();
      await expectWhole(version);
    }
  });

  test('says so when the disk is full, and leaves the old version', async () => {
    await lab.inWorker(sabotage, 'quota');
    const manager = await enterURL(url);
    await manager.shows('Replaces version 1.0.', 'dialog');
    await manager.answer('Install');
    await manager.shows('There is no room left to store it.');
    await expectWhole('1.0');
    expect(await lab.ask({ type: 'uninstall', id: lab.id('App'), accepted: [] })).toHaveProperty(
      'error',
    );
    await expectWhole('1.0');
    await lab.driver.stopWorker();
  });
});
