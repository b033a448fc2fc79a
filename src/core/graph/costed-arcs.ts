import { Digraph } from "./digraph";
import { Dijkstra } from "./dijkstra";

/** An arc of an auxiliary graph. Its users add whatever tells them what it stands for. */
export interface CostedArc {
  readonly tail: number;
  readonly head: number;
  readonly cost: number;
}

/** Shortest paths over a list of arcs, which keep their positions as arc numbers. */
export function searchOver(vertexCount: number, arcs: readonly CostedArc[]): Dijkstra {
  const graph = new Digraph(
    vertexCount,
    arcs.map((arc) => arc.tail),
    arcs.map((arc) => arc.head),
  );
  return new Dijkstra(
    graph,
    Float64Array.from(arcs, (arc) => arc.cost),
  );
}
