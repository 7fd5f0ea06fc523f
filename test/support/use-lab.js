import { Lab } from './lab';
import { until } from './until';

/** The browser that this run of the test file is for. */
export const browser = globalThis.BROWSER;

/** One browser for the file, cleared between tests. */
export function useLab(options) {
  const lab = new Lab(browser, options);
  beforeAll(async () => {
    await lab.start();
    // What arrives during Tenon's first look counts as having been there before it.
    await lab.settle();
  });
  afterEach(() => lab.clear());
  afterAll(() => lab.stop());
  return lab;
}

/** Waits until Tenon, unprompted, has left exactly these running, then checks that it stays so. */
export async function expectRunning(lab, names) {
  await until(async () => expect(await lab.running()).toEqual(names));
  await lab.settle();
  expect(await lab.running()).toEqual(names);
}

export const CHAIN = { C: {}, B: { requires: ['C'] }, A: { requires: ['B'] } };
