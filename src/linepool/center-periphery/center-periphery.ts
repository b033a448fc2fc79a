import { minOf, sumOf } from "../../core/collections";
import type { Limit } from "../../core/limits";
import { type Line, linesByEdge } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Edge, EdgeLoad, Ptn, Stop } from "../../core/model/ptn";
import type { Solver } from "../../core/solver/solver";
import { numbered, RouteSet } from "../route-set";
import { AllShortestPaths } from "./all-shortest-paths";
import { type CenterParameters, centersAndPeripheries, type Roles } from "./centers";
import { Connections } from "./connections";

export interface CenterPeripheryParameters extends CenterParameters {
  /** What makes a path shortest. */
  readonly weight: (edge: Edge) => number;
  /** The multiples of the mean demand above which two peripheries get a direct line, and two stops a through line. */
  readonly directDemand: number;
  readonly throughDemand: number;
  /** Lines are added until each edge has more than its lower frequency bound times this. */
  readonly coverFactor: number;
  /** Of each of the two kinds of postprocessing. */
  readonly maxRounds: number;
  /** On the number of lines. */
  readonly limit?: Limit;
}

export interface CenterPeripheryPool extends Roles {
  readonly lines: Line[];
}

/** Lines from the periphery to the centres and between the centres, and further ones where edges have too few. */
export async function centerPeripheryPool(
  { ptn, od, loads }: { ptn: Ptn; od: OdMatrix; loads: readonly EdgeLoad[] },
  parameters: CenterPeripheryParameters,
  solver: Solver,
): Promise<CenterPeripheryPool> {
  const { weight } = parameters;
  const roles = await centersAndPeripheries(ptn, od, parameters, solver);
  const pool = new RouteSet(ptn, parameters.limit);
  const meanDemand = sumOf(od.pairs, (pair) => pair.passengers) / (ptn.stops.length * (ptn.stops.length - 1));

  const paths = new AllShortestPaths(ptn, weight);
  const first = new Connections(ptn, od, roles, paths, pool);
  const serve = (stops: readonly Stop[]): void => {
    for (const stop of stops) if (!first.isServed(stop)) first.toNearestCenters(stop);
  };
  serve(roles.peripheries);
  first.betweenCenters();
  first.betweenPeripheries(parameters.directDemand * meanDemand);
  first.overCenters(parameters.throughDemand * meanDemand);
  first.detours();
  const remoteness = (stop: Stop): number => minOf(roles.centers, (center) => paths.distance(stop, center));
  serve(ptn.stops.toSorted((a, b) => remoteness(b) - remoteness(a)));

  const needed = (edge: Edge): number => loads[edge.index].minFrequency;
  const hasTooFew = (edge: Edge): boolean =>
    needed(edge) > 0 && pool.countOn(edge) <= parameters.coverFactor * needed(edge);
  // Each round makes the edges dearer that are served well already: first by frequency, then by their number of lines.
  const byFrequency = (): number[] =>
    linesByEdge(ptn, pool.routes).map((routes, k) => {
      const each = routes.length === 0 ? 0 : minOf(routes, (route) => minOf(route.edges, needed));
      return Math.exp(Math.min(needed(ptn.edges[k]), routes.length * each));
    });
  const byLines = (): number[] => ptn.edges.map((edge) => pool.countOn(edge));
  for (const surcharges of [byFrequency, byLines]) {
    for (let round = 0; round < parameters.maxRounds && ptn.edges.some(hasTooFew); round++) {
      const [factor, size] = [surcharges(), pool.size];
      const residual = new AllShortestPaths(ptn, (edge) => factor[edge.index] * weight(edge));
      const further = new Connections(ptn, od, roles, residual, pool);
      for (const stop of roles.peripheries) further.toNearestCenters(stop);
      further.betweenCenters();
      further.betweenPeripheries(parameters.directDemand * meanDemand);
      if (pool.size === size) further.detours();
      if (pool.size === size) break;
    }
  }
  return { ...roles, lines: numbered(ptn, pool.routes) };
}
