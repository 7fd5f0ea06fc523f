import { explainSwitches } from '../../locale/explain';
import { t } from '../../locale/i18n';
import { commit } from '../actions';
import type { Scene } from '../scene';
import { managerURL } from '../places';
import { request } from '../request';
import { Action } from './action';

/** What the person should know about Tenon as a whole. */
export function Banners({ scene, linkTarget }: { scene: Scene; linkTarget?: string }) {
  return (
    <div class="banners" role="status">
      {scene.fault && (
        <p class="banner bad">
          <span>{t('fault', scene.fault)}</span>
          <Action run={() => request({ type: 'look' })}>{t('tryAgain')}</Action>
        </p>
      )}
      {scene.settings.released && (
        <p class="banner">
          <span>{t('bannerReleased')}</span>
          <Action run={() => commit({ kind: 'settings', released: false }, scene)}>
            {t('resume')}
          </Action>
        </p>
      )}
      {!scene.enforcing && (
        <p class="banner">
          <span>{t('bannerAdvisory')}</span>
          <a class="link" href={managerURL('settings')} target={linkTarget}>
            {t('bannerAdvisoryLink')}
          </a>
        </p>
      )}
      {scene.notices.length > 0 && (
        <p class="banner">
          <span>{explainSwitches(scene.notices, scene.index)}</span>
          <Action run={() => commit({ kind: 'dismiss-notices' }, scene)}>{t('dismiss')}</Action>
        </p>
      )}
    </div>
  );
}
