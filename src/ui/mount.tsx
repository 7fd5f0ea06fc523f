import { render, type ComponentType } from 'preact';
import { t } from '../locale/i18n';
import { indexOf, type AddonIndex, type View } from '../model/view';
import { onViewChange, readView } from '../store/published';
import { request } from './request';

/** The published view, with its add-ons by id. */
export interface Scene extends View {
  index: AddonIndex;
}

export function sceneOf(view: View): Scene {
  return { ...view, index: indexOf(view) };
}

/** Paints the last published view at once, and only then wakes the worker to check it. */
export async function mount(Page: ComponentType<{ scene: Scene }>): Promise<void> {
  const stored = readView();
  const root = document.body.appendChild(document.createElement('div'));
  root.id = 'page';
  document.documentElement.lang = t('language');
  document.documentElement.dir = t('direction');

  function paint(view: View | undefined): void {
    if (!view) return;
    const focused = document.activeElement;
    render(<Page scene={sceneOf(view)} />, root);
    // A row that moves, as one does when it becomes a problem, drops the focus.
    if (focused instanceof HTMLElement && document.activeElement === document.body) focused.focus();
  }

  paint(await stored);
  await afterPaint();
  onViewChange(paint);
  await request({ type: 'look' }).catch((error: unknown) => console.error(error));
  paint(await readView());
}

/** A page in a background tab gets no frames, so a timer stands in for them. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
}
