/** Making an engine is half of a start, so once one has been needed, the next is kept ready. */
import type { GuestKind } from '../../protocol/bridge';
import type { Machine } from '../../sandbox/machine';
import { loadEngine } from './load-engine';

/** Longer than the gap between two starts in a row, which would only wait for it. */
const REFILL_AFTER_MS = 200;

const spares = new Map<GuestKind, Machine>();
const refills = new Map<GuestKind, ReturnType<typeof setTimeout>>();

async function newMachine(kind: GuestKind): Promise<Machine> {
  const { engine, Machine } = await loadEngine();
  return Machine.create(engine, kind);
}

/** No add-on's code has ever run in it. */
export async function takeMachine(kind: GuestKind): Promise<Machine> {
  const spare = spares.get(kind);
  spares.delete(kind);
  const refill = () => void newMachine(kind).then((made) => spares.set(kind, made), console.warn);
  clearTimeout(refills.get(kind));
  refills.set(kind, setTimeout(refill, REFILL_AFTER_MS));
  return spare ?? newMachine(kind);
}
