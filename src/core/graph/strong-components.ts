import type { Digraph } from "./digraph";

/** The strongly connected components, ordered so that no arc leads to an earlier one (Kosaraju's algorithm). */
export function strongComponents(graph: Digraph): number[][] {
  const { vertexCount, firstOut, outArcs, head } = graph;
  const finished: number[] = [];
  const isOpen = new Uint8Array(vertexCount);
  const nextArc = firstOut.slice();
  for (let root = 0; root < vertexCount; root++) {
    const path = isOpen[root] ? [] : [root];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      isOpen[vertex] = 1;
      if (nextArc[vertex] === firstOut[vertex + 1]) {
        finished.push(vertex);
        path.pop();
        continue;
      }
      const next = head[outArcs[nextArc[vertex]++]];
      if (!isOpen[next]) path.push(next);
    }
  }

  const reversed = graph.reversed();
  const components: number[][] = [];
  for (const root of finished.reverse()) {
    if (!isOpen[root]) continue;
    isOpen[root] = 0;
    const component = [root];
    for (const vertex of component) {
      for (const arc of reversed.arcsFrom(vertex)) {
        if (isOpen[graph.tail[arc]]) component.push(graph.tail[arc]);
        isOpen[graph.tail[arc]] = 0;
      }
    }
    components.push(component);
  }
  return components;
}
