import { renderToString } from 'preact-render-to-string';
import { t } from '../../locale/i18n';
import type { View } from '../../model/view';
import { sceneOf } from '../scene';
import { Popup } from './popup';

/** The popup as markup, for its first paint. Icons wait: Chromium takes about 2 ms to ask for one. */
export function prerenderPopup(view: View): string {
  const addons = view.addons.map((addon) => ({ ...addon, iconURL: addon.iconURL && '' }));
  return renderToString(
    <div id="page" dir={t('direction') === 'rtl' ? 'rtl' : undefined}>
      <Popup scene={sceneOf({ ...view, addons })} />
    </div>,
  );
}
