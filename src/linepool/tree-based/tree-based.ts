import { maxOf } from "../../core/collections";
import type { TravelTimes } from "../../core/config/time-model";
import { assignToShortestPaths, edgeLoads, forEachOrigin } from "../../core/graph/od-routing";
import type { Line, Route } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Edge, EdgeLoad, Ptn, Stop } from "../../core/model/ptn";
import type { Solver } from "../../core/solver/solver";
import { routeOver, RouteSet } from "../route-set";
import { underservedEdges } from "../shortfall";
import { type PathRules, spanningForest, treePaths } from "./tree-paths";

export interface TreeBasedParameters extends PathRules {
  readonly maxIterations: number;
  /** The share of edges, the busiest, that are preferred at first. */
  readonly preferredRatio: number;
  /** The share of the largest degree that makes a stop a terminal. */
  readonly terminalRatio: number;
  readonly minCoverFactor: number;
  readonly maxCoverFactor: number;
  /** If set, OD pairs with this share of the largest demand get their shortest path as a line. */
  readonly shortestPathRatio?: number;
  readonly appendSingleEdges: boolean;
}

export interface PoolInput {
  readonly ptn: Ptn;
  readonly od: OdMatrix;
  readonly loads: readonly EdgeLoad[];
  readonly times: TravelTimes;
}

export interface TreeBasedPool {
  readonly lines: Line[];
  /** Edges that no tree path could serve well enough, and that became lines of their own. */
  readonly shuttles: Edge[];
}

/**
 * The pool heuristic of Gattermann, Harbering and Schöbel (Line pool generation, 2017): lines are paths in spanning
 * trees, and each round favours the edges that the pool cannot yet serve often enough.
 */
export async function treeBasedPool(
  input: PoolInput,
  parameters: TreeBasedParameters,
  solver: Solver,
): Promise<TreeBasedPool> {
  const { ptn, loads } = input;
  const pool = new RouteSet(ptn);
  let preferred = busiestEdges(input, parameters.preferredRatio);
  for (let round = 0; round < parameters.maxIterations && preferred.length > 0; round++) {
    coverEdges(input, pool, new Set(preferred), parameters);
    preferred = await underservedEdges(ptn, loads, pool.routes, solver);
  }
  if (parameters.shortestPathRatio !== undefined) {
    for (const route of shortestPathRoutes(input, parameters.shortestPathRatio)) pool.add(route);
  }
  const shuttles = preferred.length > 0 ? await underservedEdges(ptn, loads, pool.routes, solver) : [];
  for (const edge of parameters.appendSingleEdges ? ptn.edges : shuttles) {
    pool.add({ edges: [edge], stops: [edge.left, edge.right] });
  }
  return { lines: pool.lines(), shuttles };
}

function busiestEdges({ ptn, od, times }: PoolInput, ratio: number): Edge[] {
  const load = edgeLoads(ptn, assignToShortestPaths(ptn, od, (edge) => times.drive(edge) + times.dwell).flow);
  return ptn.edges.toSorted((a, b) => load[b.index] - load[a.index]).slice(0, Math.floor(ratio * ptn.edges.length) + 1);
}

/** Adds paths of one spanning tree after another, until the preferred edges are covered or nothing new comes. */
function coverEdges(
  { ptn, loads }: PoolInput,
  pool: RouteSet,
  preferred: Set<Edge>,
  parameters: TreeBasedParameters,
): void {
  const usable = ptn.edges.filter((edge) => loads[edge.index].maxFrequency > 0);
  const isCrowded = (edge: Edge): boolean =>
    pool.countOn(edge) > parameters.maxCoverFactor * loads[edge.index].maxFrequency;
  const isCovered = (edge: Edge): boolean =>
    pool.countOn(edge) >= Math.ceil(loads[edge.index].minFrequency / parameters.minCoverFactor);

  for (let grown = true; grown && preferred.size > 0;) {
    grown = false;
    const forest = spanningForest(ptn, usable, preferred);
    for (const route of treePaths(ptn, forest, terminalsOf(ptn, pool, parameters.terminalRatio), parameters)) {
      if (!route.edges.some((edge) => preferred.has(edge)) || route.edges.some(isCrowded) || !pool.add(route)) continue;
      grown = true;
      for (const edge of route.edges.filter(isCovered)) preferred.delete(edge);
    }
  }
}

/** The stops with many lines or, while there are none, with many edges. */
function terminalsOf(ptn: Ptn, pool: RouteSet, ratio: number): Set<Stop> {
  const routes = pool.routes;
  const degree = ptn.stops.map((stop) => (routes.length === 0 ? ptn.arcsFrom(stop).length : 0));
  for (const route of routes) for (const stop of route.stops) degree[stop.index]++;
  const threshold = ratio * maxOf(degree, (count) => count);
  return new Set(ptn.stops.filter((stop) => degree[stop.index] >= threshold));
}

function shortestPathRoutes({ ptn, od, times }: PoolInput, ratio: number): Route[] {
  const threshold = ratio * maxOf(od.pairs, (pair) => pair.passengers);
  const paths = ptn.shortestPaths((edge) => times.drive(edge) + times.dwell);
  const routes: Route[] = [];
  forEachOrigin(ptn, od, paths, (_, demands) => {
    for (const { destination } of demands.filter((demand) => demand.passengers >= threshold)) {
      const arcs = paths.pathTo(destination.index).map((arc) => ptn.arcs[arc]);
      if (arcs.length > 0) routes.push(routeOver(arcs));
    }
  });
  return routes;
}
