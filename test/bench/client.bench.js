import { Caller } from '../support/caller';
import { Lab } from '../support/lab';
import { browsers, race, report } from './measure';

const EXTENSIONS = 100;

for (const browser of browsers) {
  const lab = new Lab(browser);
  await lab.start();
  for (let index = 0; index < EXTENSIONS; index++) await lab.install(`Extension ${index}`);
  // The permission is there only for the direct call.
  const caller = await Caller.install(lab, 'Caller', { manifest: { permissions: ['management'] } });
  await caller.allow(['read-addons']);
  await caller.connect(['read-addons']);

  const meanOf = (direct) =>
    caller.run(async (direct) => {
      const calls = 20;
      const begin = performance.now();
      for (let call = 0; call < calls; call++) {
        const all = await (direct ? chrome.management.getAll() : AddonManager.getAllAddons());
        log.length = all.map(({ name }) => name).length;
      }
      return (performance.now() - begin) / calls;
    }, direct);
  const times = await race(
    { direct: () => meanOf(true), client: () => meanOf(false) },
    { rounds: 21 },
  );
  console.log(`\ngetAllAddons against management.getAll with ${EXTENSIONS} extensions, ${browser}`);
  report('one call', times.client, times.direct, 2);
  await lab.stop();
}
