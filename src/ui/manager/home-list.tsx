import { useState } from 'preact/hooks';
import { t } from '../../locale/i18n';
import { ICON_PATTERN } from '../../model/capabilities/actions';
import type { HomeItem, HomeView } from '../../model/capabilities/home';
import { webURL } from '../../model/url';
import type { AddonView } from '../../model/view';
import { WebLink } from '../components/web-link';

const FOLDER = 'filter://';

/** A remote picture is a request of the add-on's, so it takes the grant and carries no cookies. */
export function Picture({ addon, address = '' }: { addon: AddonView; address?: string }) {
  const [broken, setBroken] = useState<string>();
  const remote = addon.grants?.includes('network') ? webURL(address) : undefined;
  const source = ICON_PATTERN.test(address) ? address : remote;
  if (!source || source === broken) return null;
  return (
    <img
      alt=""
      loading="lazy"
      crossOrigin="anonymous"
      referrerPolicy="no-referrer"
      src={source}
      onError={() => setBroken(source)}
    />
  );
}

function Title({ item, enter }: { item: HomeItem; enter: (folder: string) => void }) {
  const { url } = item;
  const title = item.title || url;
  if (webURL(url)) return <WebLink url={url}>{title}</WebLink>;
  if (!url.startsWith(FOLDER)) return <>{title}</>;
  return (
    <button type="button" class="link" onClick={() => enter(url.slice(FOLDER.length))}>
      {title}
    </button>
  );
}

export function HomeList({ addon, view }: { addon: AddonView; view: HomeView }) {
  const [path, setPath] = useState<string[]>([]);
  const items = view.items.filter(({ filter }) => filter === (path.at(-1) ?? view.filter));
  return (
    <>
      {path.length > 0 && (
        <p>
          <button type="button" class="button" onClick={() => setPath(path.slice(0, -1))}>
            {t('homeBack')}
          </button>
        </p>
      )}
      {items.length === 0 && <p class="empty">{view.emptyText || t('homeEmpty')}</p>}
      <ul class={view.grid ? 'home-grid' : 'home-list'}>
        {items.map((item) => (
          <li>
            <div dir="auto">
              <Title item={item} enter={(folder) => setPath([...path, folder])} />
              <p class="muted">{item.description}</p>
            </div>
            <Picture addon={addon} address={item.image} />
          </li>
        ))}
      </ul>
    </>
  );
}
