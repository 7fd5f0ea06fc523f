import { plural, t } from '../../locale/i18n';
import type { AddonView } from '../../model/view';
import { announce } from '../announce';
import { matching } from '../search';

interface Props {
  query: string;
  addons: AddonView[];
  onChange: (query: string) => void;
  /** Says what else a query finds, if anything. */
  alsoFound?: (query: string) => string | undefined;
}

export function SearchBox({ query, addons, onChange, alsoFound }: Props) {
  const label = t('search');
  return (
    <input
      id="search"
      type="search"
      value={query}
      placeholder={label}
      aria-label={label}
      autocomplete="off"
      spellcheck={false}
      onInput={({ currentTarget: { value } }) => {
        onChange(value);
        const count = plural('addonCount', matching(addons, value).length);
        const more = alsoFound?.(value);
        announce(more ? t('listPair', count, more) : count);
      }}
    />
  );
}

export function NothingFound({ query }: { query: string }) {
  return <p class="empty">{query.trim() ? t('noMatch', query.trim()) : t('noAddons')}</p>;
}
