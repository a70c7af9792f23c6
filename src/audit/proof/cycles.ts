import { groupBy } from "../../base/collections.ts";

/** The strongly connected parts of a graph that hold a cycle, by Kosaraju's two passes and without recursion. */
export function cyclicGroups<Vertex>(
  vertices: readonly Vertex[],
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): Set<Vertex>[] {
  const finished: Vertex[] = [];
  const visited = new Set<Vertex>();
  const pending = vertices.map((vertex) => ({ vertex, isLeaving: false }));
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { vertex, isLeaving } = step;
    if (isLeaving) finished.push(vertex);
    if (isLeaving || visited.has(vertex)) continue;
    visited.add(vertex);
    pending.push({ vertex, isLeaving: true });
    for (const next of successorsOf(vertex)) pending.push({ vertex: next, isLeaving: false });
  }

  const edges = finished.flatMap((from) => successorsOf(from).map((to) => ({ from, to })));
  const incoming = groupBy(edges, ({ to }) => to);
  const groups: Set<Vertex>[] = [];
  for (const root of finished.toReversed()) {
    if (!visited.delete(root)) continue;
    const group = new Set([root]);
    for (const vertex of group)
      for (const { from } of incoming.get(vertex) ?? []) if (visited.delete(from)) group.add(from);
    if (group.size > 1 || successorsOf(root).includes(root)) groups.push(group);
  }
  return groups;
}
