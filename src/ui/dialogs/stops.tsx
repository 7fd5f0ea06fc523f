import { t } from '../../locale/i18n';
import type { AddonView } from '../../model/view';
import { AddonList } from '../components/addon-list';
import type { Scene } from '../scene';
import { ask } from './dialog';

export interface Cause {
  kind: 'disable' | 'uninstall';
  addon: AddonView;
}

const WORDS = {
  disable: { title: 'stopTitleDisable', confirm: 'stopConfirmDisable' },
  uninstall: { title: 'stopTitleUninstall', confirm: 'uninstall' },
  change: { title: 'stopTitleChange', confirm: 'stopConfirmChange' },
} as const;

/** Everything that stops, with what Tenon cannot switch told apart. */
export function StopList({
  ids,
  scene,
  ofDependents,
}: {
  ids: string[];
  scene: Scene;
  ofDependents: boolean;
}) {
  const addons = ids.flatMap((id) => scene.index.get(id) ?? []);
  const stopped = addons.filter(({ lock }) => !lock);
  const leftOn = addons.filter(({ lock }) => lock);
  return (
    <>
      {stopped.length > 0 && (
        <>
          <p>{t(ofDependents ? 'stopDependents' : 'stopOthers')}</p>
          <AddonList addons={stopped} />
          <p class="muted">{t('stopComeBack')}</p>
        </>
      )}
      {leftOn.length > 0 && (
        <>
          <p>{t('stopUnenforced')}</p>
          <AddonList addons={leftOn} />
        </>
      )}
    </>
  );
}

export async function confirmStops(ids: string[], scene: Scene, cause?: Cause): Promise<boolean> {
  const { title, confirm } = WORDS[cause?.kind ?? 'change'];
  const answer = await ask({
    title: t(title, cause?.addon.name ?? ''),
    body:
      ids.length > 0 ? (
        <StopList ids={ids} scene={scene} ofDependents={!!cause} />
      ) : (
        <p>{t('uninstallHosted')}</p>
      ),
    dismiss: t('cancel'),
    choices: [{ label: t(confirm), value: true, tone: 'danger' }],
    alert: true,
  });
  return answer ?? false;
}
