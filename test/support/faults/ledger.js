/**
 * What the person has chosen, and what should run as a result. It shares no code with Tenon.
 * A ledger is plain data: `{ addons: { name: { version, wanted, read, added } }, profiles }`.
 */
export const NATIVE = ['N0', 'N1', 'N2', 'N3', 'N4', 'N5'];
export const HOSTED = ['H0', 'H1', 'H2'];
export const VERSIONS = [1, 2, 3];

/** Chains, a diamond, a cycle and version limits, across both kinds of add-on. */
const DECLARED = {
  N1: () => [{ on: 'N0', most: 2 }],
  N2: (version) => [{ on: 'N1' }, ...(version > 1 ? [{ on: 'H0' }] : [])],
  N3: () => [{ on: 'N4' }],
  N4: (version) => [{ on: 'N3' }, ...(version < 3 ? [{ on: 'N0' }] : [])],
  N5: () => [{ on: 'H1' }, { on: 'N2' }],
  H1: (version) => [{ on: 'H0', most: version + 1 }],
  H2: () => [{ on: 'N1' }],
};

export const declaredBy = (name, version) => DECLARED[name]?.(version) ?? [];

/** `read` is false for an extension whose present version has never run. */
function needsOf({ addons }, name) {
  const { version, read, added = [] } = addons[name];
  const declared = read ? declaredBy(name, version) : [];
  return [...added.map((on) => ({ on })), ...declared.filter(({ on }) => !added.includes(on))];
}

const fits = ({ addons }, { on, most = Infinity }) => addons[on]?.version <= most;

export const installedIn = ({ addons }) =>
  Object.keys(addons).filter((name) => addons[name].version);

/** `waived` are those that Tenon has stopped fighting over. */
export function runningIn(ledger, waived = []) {
  let running = installedIn(ledger).filter((name) => ledger.addons[name].wanted);
  for (let count = -1; count !== running.length;) {
    count = running.length;
    const isMet = (need) => fits(ledger, need) && running.includes(need.on);
    running = running.filter((name) => waived.includes(name) || needsOf(ledger, name).every(isMet));
  }
  return running.sort();
}

export function edited(ledger, name, patch) {
  const addon = { ...ledger.addons[name], ...patch };
  addon.read ||= addon.wanted || HOSTED.includes(name);
  return { ...ledger, addons: { ...ledger.addons, [name]: addon } };
}

function withNeeds(ledger, names, except = []) {
  const reached = new Set(names);
  for (const name of reached) {
    for (const need of needsOf(ledger, name))
      if (fits(ledger, need) && !except.includes(need.on)) reached.add(need.on);
  }
  return reached;
}

/** The consent to an install also turns on what the add-on needs. */
export function withRemedy(ledger, name, waived) {
  const on = withNeeds(ledger, [name], runningIn(ledger, waived));
  return [...on].reduce((next, each) => edited(next, each, { wanted: true }), ledger);
}

export function withOnly(ledger, members) {
  const installed = installedIn(ledger);
  const on = withNeeds(
    ledger,
    members.filter((name) => installed.includes(name)),
  );
  return installed.reduce((next, name) => edited(next, name, { wanted: on.has(name) }), ledger);
}

/** What the browser and Tenon's view should show. */
export function expectedOf(ledger, waived) {
  const installed = installedIn(ledger).sort();
  const { addons, profiles } = ledger;
  return {
    installed: installed.map((name) => `${name} ${addons[name].version}.0`),
    running: runningIn(ledger, waived),
    userDisabled: installed.filter((name) => !addons[name].wanted),
    added: installed
      .flatMap((name) => (addons[name].added ?? []).map((on) => `${name}>${on}`))
      .sort(),
    profiles,
  };
}
