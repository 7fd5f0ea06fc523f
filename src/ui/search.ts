import type { AddonView } from '../model/view';

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The add-ons to list: those whose name has every word of the query, or whose id is the query. */
export function matching(addons: AddonView[], query: string): AddonView[] {
  const others = addons.filter((addon) => addon.lock !== 'self');
  const typed = query.trim();
  if (!typed) return others;
  const words = fold(typed).split(/\s+/);
  return others.filter(
    ({ id, name }) => id === typed || words.every((word) => fold(name).includes(word)),
  );
}
