import { KShortestPaths } from "../../core/graph/k-shortest-paths";
import type { Limit } from "../../core/limits";
import type { Line, Route } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn } from "../../core/model/ptn";
import { numbered, routeOver } from "../route-set";
import { SubRoutes } from "../sub-routes";

/** The k shortest paths of every OD pair, by length, without those that are part of another. The shortest come first. */
export function shortestPathPool(ptn: Ptn, od: OdMatrix, k: number, limit?: Limit): Line[] {
  const search = new KShortestPaths(
    ptn.graph,
    Float64Array.from(ptn.arcs, (arc) => arc.edge.length),
  );
  const pairs = od.pairs.filter(
    ({ origin, destination }) => ptn.directed || origin < destination || !(od.get(destination, origin) > 0),
  );
  limit?.(k * pairs.length);
  const routes = pairs
    .flatMap(({ origin, destination }) =>
      search.between(ptn.stopById.get(origin).index, ptn.stopById.get(destination).index, k),
    )
    .map(({ arcs }) => routeOver(arcs.map((arc) => ptn.arcs[arc])));

  const covered = new SubRoutes(ptn);
  const maximal: Route[] = [];
  for (const route of routes.sort((a, b) => b.edges.length - a.edges.length)) {
    if (covered.has(route)) continue;
    covered.add(route);
    maximal.push(route);
  }
  return numbered(
    ptn,
    maximal.sort((a, b) => a.edges.length - b.edges.length),
  );
}
