/** What a caller may be allowed, each with the grant that it makes no sense without. */
const IMPLIED = {
  'read-addons': undefined,
  'manage-addons': 'read-addons',
  'read-tabs': undefined,
  'control-tabs': 'read-tabs',
  network: undefined,
} as const;

export type Grant = keyof typeof IMPLIED;

export const ALL_GRANTS = Object.keys(IMPLIED) as Grant[];

/** Those that an extension may ask for. The rest are for hosted add-ons, which have no other way out. */
export const GRANTS = ['read-addons', 'manage-addons', 'read-tabs', 'control-tabs'] as const;
export type CallerGrant = (typeof GRANTS)[number];

export const ALL_SITES = '*://*/*';

/** After this many refusals in a row, a caller's requests are no longer shown. */
export const DENIAL_LIMIT = 3;

/** The grants and what they imply, in their usual order. */
export function withImplied(grants: readonly Grant[]): Grant[] {
  return ALL_GRANTS.filter((each) =>
    grants.some((grant) => grant === each || IMPLIED[grant] === each),
  );
}

/** The grants without `removed`, and without those that imply one of them. */
export function withoutGrants(grants: readonly Grant[], removed: readonly Grant[]): Grant[] {
  return grants.filter((grant) => !withImplied([grant]).some((each) => removed.includes(each)));
}

export function isTabGrant(grant: Grant): boolean {
  return withImplied([grant]).includes('read-tabs');
}

/** A grant counts only while Tenon itself has the browser's permission behind it. */
export function inForce(grants: readonly Grant[] | undefined, tabsPermitted: boolean): Grant[] {
  return (grants ?? []).filter((grant) => tabsPermitted || !isTabGrant(grant));
}

/** Those of `needed` that the person has yet to decide on. */
export function undecided(
  needed: readonly Grant[],
  { grants = [], withheld = [] }: { grants?: Grant[]; withheld?: Grant[] },
): Grant[] {
  return withoutGrants(needed, withheld).filter((grant) => !grants.includes(grant));
}
