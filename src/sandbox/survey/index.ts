/** Finds what an add-on uses, without running any of it. Nothing here throws. */
import { ALL_GRANTS, type Grant, withImplied } from '../../model/grants';
import type { Package } from '../../model/package';
import { Crawl } from './crawl';
import { emulated, isFeature } from './findings';
import type { Survey } from './types';

export type { Place, Script, Survey, Timing, Unresolved, Use, UseKind } from './types';

/** It is empty for a package that has no legacy code. */
export function survey(content: Package): Survey {
  return crawl(content, true);
}

/** The least grants that a package's code looks like it needs, with what they imply. */
export function grantsNeeded(content: Package): Grant[] {
  const { kind } = content.manifest;
  return kind === 'bootstrap' || kind === 'sdk' ? grantsFor(crawl(content, false)) : [];
}

/** Where privileged code went unread, any member of a feature that is used may be. */
function grantsFor({ uses, scripts, cutShort }: Survey): Grant[] {
  const harmless = new Set(
    scripts.filter(({ role }) => role === 'content').map(({ file }) => file),
  );
  const isPartial = cutShort.some((file) => !harmless.has(file));
  const needed = uses.filter(isFeature).flatMap(({ kind, name, member }) => {
    const feature = emulated(kind, name);
    if (!feature) return [];
    const takes = (grant: Grant) =>
      feature.memberGrants?.[grant]?.some((each) => isPartial || each === member);
    return [...(feature.grants ?? []), ...ALL_GRANTS.filter(takes)];
  });
  return withImplied([...new Set(needed)]);
}

function crawl(content: Package, withContentScripts: boolean): Survey {
  const empty = { scripts: [], uses: [], unresolved: [], cutShort: [] };
  if (content.manifest.kind === 'data' || content.manifest.kind === 'webextension') return empty;
  try {
    return new Crawl(content).run(withContentScripts);
  } catch {
    // An install must not fail for this: a grant that was missed is asked for when it is needed.
    return { ...empty, cutShort: [...content.files.keys()].filter((path) => /\.jsm?$/.test(path)) };
  }
}
