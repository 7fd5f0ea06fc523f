import { expectRunning, useLab } from '../../support/use-lab';

const lab = useLab();

describe('when C is upgraded under A and B', () => {
  beforeEach(() =>
    lab.installAll({
      C: { version: '2.9' },
      B: { requires: [{ on: 'C', minVersion: '2.9', maxVersion: '2.*' }] },
      A: { requires: ['B'] },
    }),
  );

  test('within range, nothing goes off and C is not taken for user-disabled', async () => {
    await lab.install('C', { version: '2.10' });
    await expectRunning(lab, ['A', 'B', 'C']);
    expect(await lab.addon('C')).toMatchObject({ version: '2.10', userDisabled: false });
    expect((await lab.switches()).filter((each) => !each.endsWith('C'))).toEqual([]);
    expect((await lab.view()).notices).toEqual([]);
  });

  test('out of range, the dependents go off and say which versions clash', async () => {
    await lab.install('C', { version: '3.0' });
    await expectRunning(lab, ['C']);
    expect(await (await lab.popup()).reason('A')).toContain(
      'B needs C 2.9 to 2.*; the installed 3.0 is too new.',
    );
  });
});

test('1.2.3.4 does not meet minVersion 1.2.3.5', async () => {
  await lab.installAll({
    Lib: { version: '1.2.3.4' },
    App: { requires: [{ on: 'Lib', minVersion: '1.2.3.5' }] },
  });
  await expectRunning(lab, ['Lib']);
  expect(await (await lab.popup()).reason('App')).toBe(
    'Needs Lib 1.2.3.5 or later; the installed 1.2.3.4 is too old.',
  );
  await lab.install('Lib', { version: '1.2.3.5' });
  await expectRunning(lab, ['App', 'Lib']);
});

test('a semver range applies to a version of four parts', async () => {
  await lab.installAll({
    Lib: { version: '1.4.0.7' },
    App: { requires: [{ on: 'Lib', range: '^1.2.0' }] },
  });
  await expectRunning(lab, ['App', 'Lib']);
  await lab.install('Lib', { version: '2.0.0.1' });
  await expectRunning(lab, ['Lib']);
});

describe('a new version of an add-on that Tenon holds off', () => {
  beforeEach(async () => {
    await lab.installAll({ App: { requires: ['Absent'] }, Addition: { requires: ['App'] } });
    await expectRunning(lab, []);
  });

  test('comes back on if it drops its requirement', async () => {
    await lab.install('App', { version: '2.0', requires: [] });
    await expectRunning(lab, ['Addition', 'App']);
  });

  test('comes back on if it drops its requires.json', async () => {
    await lab.install('App', { version: '2.0' });
    await expectRunning(lab, ['Addition', 'App']);
  });

  test('runs only to be read if it still lacks something, and its dependents stay off', async () => {
    await lab.install('App', { version: '2.0', requires: ['Another'] });
    await lab.settle();
    expect(await lab.switches()).toEqual(['+App', '-App']);
    expect(await (await lab.popup()).reason('App')).toBe('Needs Another, which is not installed.');
  });
});

test('a new version of an add-on that the person disabled is not started', async () => {
  await lab.installAll({ App: { requires: [] } });
  await lab.disable('App');
  await lab.install('App', { version: '2.0', requires: [] });
  await expectRunning(lab, []);
  expect(await lab.switches()).toEqual(['-App']);
});
