import { useMemo } from 'preact/hooks';
import { explainBounds } from '../../../locale/explain';
import { t } from '../../../locale/i18n';
import { BOX, layOut, type Span } from './layout';
import { captionOf, Shape } from './marks';
import type { Arrow, Network, Vertex } from './network';

interface Props {
  group: Network;
  zoom: number;
  selected?: Vertex;
  /** The arrows that stand out, while a vertex is selected. */
  traced?: ReadonlySet<Arrow>;
  onSelect: (id: string) => void;
}

const LONGEST_LABEL = 24;

function labelOf({ link }: Arrow): string {
  const bounds = explainBounds(link.requirement);
  return bounds.length > LONGEST_LABEL ? `${bounds.slice(0, LONGEST_LABEL - 1)}…` : bounds;
}

/** One connected group. Its vertices are HTML buttons, which cut and order any script's text properly. */
export function Picture({ group: { vertices, arrows }, zoom, selected, traced, onSelect }: Props) {
  const spans = arrows.map((arrow): Span => [
    vertices.indexOf(arrow.from),
    vertices.indexOf(arrow.to),
    labelOf(arrow).length,
  ]);
  const { width, height, corners, routes } = useMemo(
    () => layOut(vertices.length, spans),
    [spans.join()],
  );
  const classOf = (arrow: Arrow) =>
    [
      'arrow',
      arrow.broken && 'broken',
      arrow.link.requirement.optional && 'optional',
      traced?.has(arrow) === false && 'faint',
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <svg
      role="group"
      aria-label={t('graphGroup', vertices[0]?.name ?? '')}
      width={width * zoom}
      height={height * zoom}
      viewBox={[0, 0, width, height].join(' ')}
    >
      {arrows.map((arrow, at) => (
        <g class={classOf(arrow)} aria-hidden="true">
          <path d={routes[at]?.path} />
          <text {...routes[at]?.label}>{labelOf(arrow)}</text>
        </g>
      ))}
      {vertices.map((vertex, at) => (
        <g
          key={vertex.id}
          class={vertex.isRoot ? 'vertex root' : 'vertex'}
          transform={`translate(${[corners[at]?.x, corners[at]?.y].join()})`}
        >
          <Shape state={vertex.state} {...BOX} />
          <foreignObject {...BOX}>
            <button
              type="button"
              title={vertex.name}
              aria-pressed={vertex === selected}
              onClick={() => onSelect(vertex.id)}
            >
              <bdi class="name">{vertex.name}</bdi>
              <small class="name">{captionOf(vertex)}</small>
            </button>
          </foreignObject>
        </g>
      ))}
    </svg>
  );
}
