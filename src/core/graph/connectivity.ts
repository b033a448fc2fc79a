// How the stops of a PTN hang together, whichever way its edges point.
import type { Edge, Ptn } from "../model/ptn";
import { UnionFind } from "./union-find";

/** By stop index, the other stops that an edge joins it to, in whichever direction. */
export function neighboursIn(ptn: Ptn): number[][] {
  const neighbours = ptn.stops.map(() => new Set<number>());
  for (const { left, right } of ptn.edges.filter((edge) => edge.left !== edge.right)) {
    neighbours[left.index].add(right.index);
    neighbours[right.index].add(left.index);
  }
  return neighbours.map((stops) => [...stops]);
}

/** The number of parts into which the stops fall if only these edges join them. */
export function partCount(ptn: Ptn, edges: readonly Edge[] = ptn.edges): number {
  const parts = new UnionFind(ptn.stops.length);
  return ptn.stops.length - edges.filter(({ left, right }) => parts.union(left.index, right.index)).length;
}
