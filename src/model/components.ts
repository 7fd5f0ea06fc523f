interface Visit<T> {
  item: T;
  index: number;
  low: number;
  rest: Iterator<T>;
  placed: boolean;
}

/**
 * The strongly connected components of a graph, each after those it points to. This is Tarjan's
 * algorithm on an explicit stack, because a chain may be longer than the call stack is deep.
 */
export function components<T>(items: Iterable<T>, successors: (item: T) => Iterable<T>): T[][] {
  const visits = new Map<T, Visit<T>>();
  const unplaced: Visit<T>[] = [];
  const path: Visit<T>[] = [];
  const result: T[][] = [];

  function enter(item: T): void {
    const index = visits.size;
    const visit = {
      item,
      index,
      low: index,
      rest: successors(item)[Symbol.iterator](),
      placed: false,
    };
    visits.set(item, visit);
    unplaced.push(visit);
    path.push(visit);
  }

  function leave(visit: Visit<T>): void {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.low = Math.min(parent.low, visit.low);
    if (visit.low !== visit.index) return;
    const members = unplaced.splice(unplaced.lastIndexOf(visit)).reverse();
    for (const member of members) member.placed = true;
    result.push(members.map(({ item }) => item));
  }

  for (const item of items) {
    if (!visits.has(item)) enter(item);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.rest.next();
      if (next.done) {
        leave(visit);
        continue;
      }
      const seen = visits.get(next.value);
      if (!seen) enter(next.value);
      else if (!seen.placed) visit.low = Math.min(visit.low, seen.index);
    }
  }
  return result;
}
