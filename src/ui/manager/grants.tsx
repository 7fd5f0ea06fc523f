import { t } from '../../locale/i18n';
import { ALL_GRANTS, GRANTS, type Grant } from '../../model/grants';
import type { AddonView } from '../../model/view';
import { allow, GRANT_LABELS, lackingFor, permit } from '../access';
import { attempt, commit } from '../actions';
import { Action } from '../components/action';
import type { Scene } from '../scene';

interface Props {
  addon: AddonView;
  scene: Scene;
}

const offeredTo = ({ sandboxed }: AddonView) => (sandboxed ? ALL_GRANTS : [...GRANTS]);
const revoke = ({ addon: { id }, scene }: Props, grants: Grant[]) =>
  commit({ kind: 'revoke', id, grants }, scene);

export function RevokeAll(props: Props) {
  const { addon } = props;
  return addon.grants?.length ? (
    <Action
      class="button small"
      label={t('revokeAllLabel', addon.name)}
      run={() => revoke(props, offeredTo(addon))}
    >
      {t('revokeAll')}
    </Action>
  ) : null;
}

/** A box for each grant that the add-on could have. */
export function Grants(props: Props) {
  const { addon, scene } = props;
  const { grants = [] } = addon;
  return (
    <>
      {lackingFor(grants, scene) && (
        <p class="problem actions">
          <span>{t(addon.sandboxed ? 'accessLimited' : 'accessDormant')}</span>
          <Action class="button small" run={() => permit(grants, scene)}>
            {t('permit')}
          </Action>
        </p>
      )}
      {offeredTo(addon).map((grant) => (
        <label class="line">
          <input
            type="checkbox"
            checked={grants.includes(grant)}
            onClick={(event) => {
              // The box follows the stored state, so a change that fails does not look made.
              event.preventDefault();
              attempt(
                grants.includes(grant) ? revoke(props, [grant]) : allow(addon, [grant], scene),
              );
            }}
          />
          {t(GRANT_LABELS[grant])}
        </label>
      ))}
    </>
  );
}
