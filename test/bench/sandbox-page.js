/** Runs in one of Tenon's pages: the real runner, gate and store, beside a bare QuickJS. */
import { Gate } from '../../src/background/api/gate';
import { PreferenceService } from '../../src/background/api/preference-service';
import { SlotService } from '../../src/background/api/slot-service';
import '../../src/background/hosting/engine';
import { loadEngine } from '../../src/background/hosting/load-engine';
import { Runner } from '../../src/background/hosting/runner';
import { readPackages } from '../../src/formats/package';
import { createContext } from '../../src/sandbox/machine';
import { changePackages } from '../../src/store/packages';

let records;

globalThis.bench = {
  async fill(archives) {
    const put = archives.map((bytes) => ({
      content: readPackages(Uint8Array.from(bytes))[0],
      source: '',
    }));
    records = await changePackages({ put });
  },
  /** An instance, a runtime and a context, and one expression run in it. */
  async bare(count) {
    const { engine } = await loadEngine();
    const start = performance.now();
    const kept = [];
    while (kept.length < count) kept.push((await createContext(engine.wasm)).context.evalCode('1'));
    return performance.now() - start;
  },
  /** Starts that many add-ons of a kind, one after another, as the reconciler does. */
  async start(kind, count) {
    const chosen = records.filter(({ manifest }) => manifest.kind === kind).slice(0, count);
    // Nothing that an earlier round read is still in memory.
    const gate = new Gate({ feeds: [new PreferenceService(), new SlotService()], keepAwake() {} });
    const runner = new Runner({ gate });
    await changePackages({});
    const start = performance.now();
    for (const record of chosen)
      if (!(await runner.start(record, [], []))) throw new Error(`${record.id} did not start.`);
    const time = performance.now() - start;
    const memory = runner.residentOf(chosen[0].id).memoryUsed;
    for (const { id } of chosen) await runner.stop(id, { reason: 'ADDON_DISABLE' });
    return { time, memory };
  },
};
