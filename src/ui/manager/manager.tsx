import { useEffect, useState } from 'preact/hooks';
import { t } from '../../locale/i18n';
import { Banners } from '../components/banners';
import { Installs } from '../components/installs';
import { Requests } from '../components/requests';
import type { Scene } from '../scene';
import { AccessPage } from './access-page';
import { AddonsPage } from './addons-page';
import { BackupPage } from './backup/page';
import { CulpritPage } from './culprit/page';
import { GraphPage } from './graph/page';
import { HistoryPage } from './history/page';
import { HomePage } from './home-page';
import { InstallPage } from './install-page';
import { ProfilesPage } from './profiles/page';
import { SettingsPage } from './settings-page';

/** The sections beside the add-ons, which every other route leads to. */
const SECTIONS = [
  { route: 'profiles', label: 'profiles', Page: ProfilesPage },
  { route: 'graph', label: 'graph', Page: GraphPage },
  { route: 'history', label: 'history', Page: HistoryPage },
  { route: 'culprit', label: 'culprit', Page: CulpritPage },
  { route: 'home', label: 'home', Page: HomePage },
  { route: 'install', label: 'install', Page: InstallPage },
  { route: 'access', label: 'access', Page: AccessPage },
  { route: 'backup', label: 'backup', Page: BackupPage },
  { route: 'settings', label: 'settings', Page: SettingsPage },
] as const;

function useRoute(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = () => setHash(location.hash);
    addEventListener('hashchange', update);
    update();
    return () => removeEventListener('hashchange', update);
  }, []);
  return hash.slice(1);
}

export function Manager({ scene }: { scene: Scene }) {
  const route = useRoute();
  const section = SECTIONS.find((each) => each.route === route.split('/')[0]);
  return (
    <>
      <header>
        <h1>
          <img src="icons/128.png" alt="" />
          {t('name')}
        </h1>
        <nav aria-label={t('managerTitle')}>
          <a href="#addons" aria-current={section ? undefined : 'page'}>
            {t('addons')}
          </a>
          {SECTIONS.filter((each) => each.route !== 'home' || scene.home).map((each) => (
            <a href={`#${each.route}`} aria-current={each === section ? 'page' : undefined}>
              {t(each.label)}
            </a>
          ))}
        </nav>
      </header>
      <main>
        <Requests scene={scene} />
        <Installs scene={scene} />
        <Banners scene={scene} />
        {section ? <section.Page scene={scene} /> : <AddonsPage scene={scene} route={route} />}
      </main>
    </>
  );
}
