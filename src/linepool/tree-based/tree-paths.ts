import { UnionFind } from "../../core/graph/union-find";
import type { Route } from "../../core/model/line";
import type { Arc, Edge, Ptn, Stop } from "../../core/model/ptn";
import { routeOver } from "../route-set";

export interface PathRules {
  readonly minEdges: number;
  /** In kilometres. */
  readonly minLeafDistance: number;
}

/** A minimum spanning forest in which preferred edges are free, as the arcs that leave each stop. */
export function spanningForest(ptn: Ptn, usable: readonly Edge[], preferred: ReadonlySet<Edge>): Arc[][] {
  const weight = (edge: Edge): number => (preferred.has(edge) ? -1 : edge.length);
  const components = new UnionFind(ptn.stops.length);
  const forest = ptn.stops.map((): Arc[] => []);
  for (const edge of usable.toSorted((a, b) => weight(a) - weight(b))) {
    if (!components.union(edge.left.index, edge.right.index)) continue;
    for (const end of [edge.left, edge.right]) forest[end.index].push(ptn.arcOf(edge, end));
  }
  return forest;
}

/** The paths of a forest from each leaf or terminal to the first stop in each branch where a line may end. */
export function treePaths(ptn: Ptn, forest: readonly Arc[][], terminals: ReadonlySet<Stop>, rules: PathRules): Route[] {
  const isLeaf = (stop: Stop): boolean => forest[stop.index].length === 1;
  const isEnd = (stop: Stop): boolean => isLeaf(stop) || terminals.has(stop);
  const qualifies = (first: Stop, last: Stop, edgeCount: number): boolean =>
    (isLeaf(first) && isLeaf(last) && ptn.beeline(first, last) >= rules.minLeafDistance) ||
    (isEnd(last) && (terminals.has(first) || terminals.has(last)) && edgeCount >= rules.minEdges);

  const routes: Route[] = [];
  const extend = (path: Arc[]): void => {
    const last = path[path.length - 1];
    if (qualifies(path[0].tail, last.head, path.length)) routes.push(routeOver(path));
    else for (const arc of forest[last.head.index]) if (arc.edge !== last.edge) extend([...path, arc]);
  };
  for (const stop of ptn.stops.filter(isEnd)) for (const arc of forest[stop.index]) extend([arc]);
  return routes;
}
