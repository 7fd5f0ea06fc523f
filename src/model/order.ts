import { components } from './components';
import type { Edge, Node } from './resolver';

/**
 * The order in which to start the given nodes: dependencies first. Stopping is the reverse.
 * An optional requirement orders too, unless that would put a hard one out of order.
 */
export function startOrder<N extends Node>(nodes: readonly N[]): N[] {
  const members = new Set<Node>(nodes);
  const within = (edges: Edge[], set: Set<Node>) =>
    edges.flatMap((edge) => edge.candidates.filter((node): node is N => set.has(node)));

  const started = new Set<Node>();
  for (const group of components(nodes, (node) => within(node.edges, members))) {
    const [only] = group;
    if (only && group.length === 1) {
      started.add(only);
      continue;
    }
    const peers = new Set<Node>(group);
    const awaited = (node: Node) =>
      node.edges.filter(
        ({ requirement, candidates }) =>
          !requirement.optional &&
          candidates.some((each) => peers.has(each)) &&
          !candidates.some((each) => started.has(each)),
      );
    const byHardEdges = components(group, (node) => within(awaited(node), peers)).flat();
    startTangle(new Map(byHardEdges.map((node) => [node, new Set(awaited(node))])), started);
  }
  return [...started] as N[];
}

/** Starts what waits for nothing, and breaks into a cycle only when nothing else is left. */
function startTangle(waiting: Map<Node, Set<Edge>>, started: Set<Node>): void {
  function start(ready: Node[]): void {
    for (const node of ready) {
      if (started.has(node)) continue;
      started.add(node);
      for (const edge of node.inbound) {
        const edges = waiting.get(edge.owner);
        if (edges?.delete(edge) && edges.size === 0) ready.push(edge.owner);
      }
    }
  }
  start([...waiting].filter(([, edges]) => edges.size === 0).map(([node]) => node));
  for (const node of waiting.keys()) start([node]);
}
