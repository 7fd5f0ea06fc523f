import { t } from '../../locale/i18n';
import { GRANTS, type Grant } from '../../model/grants';
import type { AddonView } from '../../model/view';
import { allow, GRANT_LABELS, needsTabsPermission } from '../access';
import { attempt, commit } from '../actions';
import { Action } from '../components/action';
import { AddonIcon } from '../components/addon-icon';
import type { Scene } from '../scene';

export function AccessPage({ scene }: { scene: Scene }) {
  const callers = scene.addons.filter(({ grants }) => grants);
  return (
    <div class="sections narrow">
      <p class="muted">{t('accessIntro')}</p>
      {callers.length === 0 && <p class="card empty">{t('accessNone')}</p>}
      {callers.map((addon) => (
        <Caller key={addon.id} addon={addon} scene={scene} />
      ))}
    </div>
  );
}

function Caller({ addon, scene }: { addon: AddonView; scene: Scene }) {
  const { id, name, grants = [] } = addon;
  const revoke = (lost: Grant[]) => commit({ kind: 'revoke', id, grants: lost }, scene);
  return (
    <section class="card stack" aria-label={name}>
      <div class="line spread">
        <h2 class="line">
          <AddonIcon addon={addon} />
          <bdi>{name}</bdi>
        </h2>
        {grants.length > 0 && (
          <Action
            class="button small"
            label={t('revokeAllLabel', name)}
            run={() => revoke([...GRANTS])}
          >
            {t('revokeAll')}
          </Action>
        )}
      </div>
      {needsTabsPermission(grants, scene) && <p class="muted">{t('accessDormant')}</p>}
      {GRANTS.map((grant) => (
        <label class="line">
          <input
            type="checkbox"
            checked={grants.includes(grant)}
            onClick={(event) => {
              // The box follows the stored state, so a change that fails does not look made.
              event.preventDefault();
              attempt(grants.includes(grant) ? revoke([grant]) : allow(addon, [grant], scene));
            }}
          />
          {t(GRANT_LABELS[grant])}
        </label>
      ))}
    </section>
  );
}
