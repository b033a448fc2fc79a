import { UnionFind } from "../../core/graph/union-find";
import type { Arc, Edge, Ptn, Stop } from "../../core/model/ptn";
import type { Restrictions } from "../restrictions";

/** A forest, as the arcs that leave each stop. In a directed PTN a link of it may be passable one way only. */
export class Forest {
  readonly arcsFrom: Arc[][];
  private readonly degree: number[];

  constructor(
    private readonly ptn: Ptn,
    private readonly usable: (edge: Edge) => boolean,
  ) {
    this.arcsFrom = ptn.stops.map(() => []);
    this.degree = ptn.stops.map(() => 0);
  }

  isLeaf(stop: Stop): boolean {
    return this.degree[stop.index] === 1;
  }

  /** Adds an edge, and the way back if there is one. */
  link(edge: Edge): void {
    const { ptn } = this;
    const back = ptn.directed
      ? ptn.arcsFrom(edge.right).find((arc) => arc.head === edge.left && this.usable(arc.edge))
      : ptn.arcOf(edge, edge.right);
    this.arcsFrom[edge.left.index].push(ptn.arcOf(edge, edge.left));
    if (back) this.arcsFrom[edge.right.index].push(back);
    this.degree[edge.left.index]++;
    this.degree[edge.right.index]++;
  }
}

/** A minimum spanning forest. */
export function spanningForest(ptn: Ptn, usable: (edge: Edge) => boolean, weight: (edge: Edge) => number): Forest {
  const components = new UnionFind(ptn.stops.length);
  const forest = new Forest(ptn, usable);
  for (const edge of ptn.edges.filter(usable).sort((a, b) => weight(a) - weight(b))) {
    if (components.union(edge.left.index, edge.right.index)) forest.link(edge);
  }
  return forest;
}

/** The shortest ways to an edge and on from it, for an edge that no spanning forest puts on a line. */
export function treeAround(
  ptn: Ptn,
  usable: (edge: Edge) => boolean,
  root: Edge,
  { forbidsTurn }: Restrictions,
): Forest {
  const forest = new Forest(ptn, usable);
  const backwards = ptn.graph.reversed();
  const reached = new Set([root.left, root.right]);
  // Nearest first, and of equally near ones the oldest.
  const queue: { edge: Edge; stop: Stop; onward: boolean; distance: number }[] = [];
  const branch = (from: Stop, over: Edge, onward: boolean, distance: number): void => {
    for (const index of (onward ? ptn.graph : backwards).arcsFrom(from.index)) {
      const { edge, tail, head } = ptn.arcs[index];
      if (!usable(edge) || (onward ? forbidsTurn?.(over, edge) : forbidsTurn?.(edge, over))) continue;
      const entry = { edge, stop: onward ? head : tail, onward, distance: distance + edge.length };
      if (!reached.has(entry.stop))
        queue.splice(queue.findLastIndex((other) => other.distance <= entry.distance) + 1, 0, entry);
    }
  };
  forest.link(root);
  branch(root.left, root, false, 0);
  branch(root.right, root, true, 0);
  for (const next of queue) {
    if (reached.has(next.stop)) continue;
    reached.add(next.stop);
    forest.link(next.edge);
    branch(next.stop, next.edge, next.onward, next.distance);
  }
  return forest;
}
