import {
  Graph,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
  type Point,
} from '@dagrejs/dagre';

export const BOX = { width: 164, height: 44 };
const LETTER_WIDTH = 6.2;

/** An arrow between two vertices, by their places in the list, and the length of its label. */
export type Span = [from: number, to: number, letters: number];

export interface Layout {
  width: number;
  height: number;
  /** The top left corner of each vertex. */
  corners: Point[];
  routes: { path: string; label: Point }[];
}

/** A line from the first point to the last, which rounds those between. */
function pathThrough(points: readonly Point[]): string {
  return points
    .map(({ x, y }, at) => {
      const next = points[at + 1];
      if (at === 0 || !next) return [at === 0 ? 'M' : 'L', x, y].join(' ');
      return ['Q', x, y, (x + next.x) / 2, (y + next.y) / 2].join(' ');
    })
    .join(' ');
}

export function layOut(size: number, spans: readonly Span[]): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  const whole: GraphLabel = {
    rankdir: 'LR',
    nodesep: 14,
    edgesep: 14,
    ranksep: 44,
    marginx: 8,
    marginy: 8,
  };
  graph.setGraph(whole);
  const nodes = Array.from({ length: size }, (): NodeLabel => ({ ...BOX }));
  nodes.forEach((node, at) => graph.setNode(String(at), node));
  for (const [from, to, letters] of spans)
    graph.setEdge(String(from), String(to), {
      width: letters * LETTER_WIDTH + 1,
      height: 14,
      labelpos: 'c',
    });
  layout(graph);
  return {
    width: whole.width ?? 0,
    height: whole.height ?? 0,
    corners: nodes.map(({ x = 0, y = 0 }) => ({ x: x - BOX.width / 2, y: y - BOX.height / 2 })),
    routes: spans.map(([from, to]) => {
      const { points = [], x = 0, y = 0 } = graph.edge(String(from), String(to));
      return { path: pathThrough(points), label: { x, y } };
    }),
  };
}
