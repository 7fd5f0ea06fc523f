function lostCycle(): WeakRef<object> {
  const cycle: { self?: object } = {};
  return new WeakRef((cycle.self = cycle));
}

/**
 * Frees the cycles that nothing refers to; the rest has gone already. The engine has no call for
 * this, but does it whenever its heap has grown by half, so this grows it until a cycle goes.
 */
export function collectGarbage(): void {
  const witness = lostCycle();
  const ballast: object[] = [];
  while (witness.deref()) ballast.push({});
}
