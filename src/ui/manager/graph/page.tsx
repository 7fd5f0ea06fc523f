import { useMemo, useRef, useState } from 'preact/hooks';
import { isolated } from '../../../locale/history';
import { plural, t } from '../../../locale/i18n';
import { NothingFound, SearchBox } from '../../components/search-box';
import { addonRoute } from '../../places';
import type { Scene } from '../../scene';
import { matcher } from '../../search';
import { Details } from './details';
import { Arrowheads, Legend } from './marks';
import { groupsOf, lineageOf, networkOf } from './network';
import { Picture } from './picture';

const ZOOM = { least: 0.25, most: 1.5, step: 0.25 };

export function GraphPage({ scene }: { scene: Scene }) {
  const [query, setQuery] = useState('');
  const [selectedId, setSelectedId] = useState<string>();
  const [focusId, setFocusId] = useState<string>();
  const [zoom, setZoom] = useState(1);
  const [asText, setAsText] = useState(false);
  const panel = useRef<HTMLElement>(null);
  const network = useMemo(() => networkOf(scene.addons), [scene]);

  const [selected, focus] = [selectedId, focusId].map((id) =>
    network.vertices.find((each) => each.id === id),
  );
  const [typed, matches] = [query.trim(), matcher(query)];
  const found = focus
    ? [focus]
    : network.vertices.filter(({ id, name }) => id === typed || matches(name));
  const { groups, unrelated } = groupsOf(lineageOf(network, found));
  const traced = selected && new Set(lineageOf(network, [selected]).arrows);
  const unneeded = scene.addons.filter((addon) => addon.unneeded);
  const zoomBy = (step: number) => setZoom(Math.min(ZOOM.most, Math.max(ZOOM.least, zoom + step)));

  /** The details are a long walk from a vertex, so the focus goes there, and Escape brings it back. */
  function select(id: string): void {
    setSelectedId(id);
    panel.current?.focus();
  }
  function onPanelKey({ key }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    document.querySelector<HTMLElement>('.vertex [aria-pressed=true]')?.focus();
    setSelectedId(undefined);
  }

  return (
    <div class="graph sections">
      <h2 class="hidden">{t('graphPicture')}</h2>
      {unneeded.length > 0 && (
        <section class="card stack unneeded">
          <h3>{t('graphUnneeded')}</h3>
          <p class="muted">{t('graphUnneededHint')}</p>
          <Names addons={unneeded} />
        </section>
      )}
      {network.arrows.length === 0 ? (
        <p class="card empty">{t('graphEmpty')}</p>
      ) : (
        <section class="card stack">
          <div class="line tools">
            <SearchBox
              query={query}
              addons={scene.addons}
              onChange={(text) => {
                setQuery(text);
                setFocusId(undefined);
              }}
            />
            {!asText && (
              <>
                <button
                  type="button"
                  class="button"
                  aria-label={t('graphZoomOut')}
                  onClick={() => zoomBy(-ZOOM.step)}
                >
                  −
                </button>
                <button
                  type="button"
                  class="button"
                  aria-label={t('graphZoomIn')}
                  onClick={() => zoomBy(ZOOM.step)}
                >
                  +
                </button>
              </>
            )}
            <button type="button" class="button" onClick={() => setAsText(!asText)}>
              {t(asText ? 'graphAsPicture' : 'graphAsText')}
            </button>
          </div>
          {focus && (
            <p class="actions">
              {t('graphFocused', isolated(focus.name))}
              <button type="button" class="link" onClick={() => setFocusId(undefined)}>
                {t('graphShowAll')}
              </button>
            </p>
          )}
          {found.length === 0 && <NothingFound query={query} />}
          {groups.length > 0 && asText && (
            <ul class="boxed as-text">
              {groups
                .flatMap(({ vertices }) => vertices)
                .map((vertex) => (
                  <li key={vertex.id} class="stack">
                    <Details vertex={vertex} network={network} scene={scene} />
                  </li>
                ))}
            </ul>
          )}
          {groups.length > 0 && !asText && (
            <>
              <Arrowheads />
              <Legend />
              <div class="board">
                <div class="canvas" dir="ltr">
                  {groups.map((group) => (
                    <Picture
                      key={group.vertices[0]?.id}
                      group={group}
                      zoom={zoom}
                      selected={selected}
                      traced={traced}
                      onSelect={select}
                    />
                  ))}
                </div>
                <section
                  ref={panel}
                  class="stack panel"
                  tabIndex={0}
                  aria-label={t('details')}
                  onKeyDown={onPanelKey}
                >
                  {selected ? (
                    <>
                      <Details vertex={selected} network={network} scene={scene} />
                      <button type="button" class="link" onClick={() => setFocusId(selected.id)}>
                        {t('graphFocus')}
                      </button>
                    </>
                  ) : (
                    <p class="muted">{t('graphHint')}</p>
                  )}
                </section>
              </div>
            </>
          )}
        </section>
      )}
      {unrelated.length > 0 && (
        <details class="card" open={!!typed}>
          <summary>{plural('graphUnrelated', unrelated.length)}</summary>
          <Names addons={unrelated} />
        </details>
      )}
    </div>
  );
}

function Names({ addons }: { addons: { id: string; name: string }[] }) {
  return (
    <ul class="actions">
      {addons.map(({ id, name }) => (
        <li key={id}>
          <a class="link" dir="auto" href={`#${addonRoute(id)}`}>
            {name}
          </a>
        </li>
      ))}
    </ul>
  );
}
