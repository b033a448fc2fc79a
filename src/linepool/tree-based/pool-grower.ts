import { maxOf } from "../../core/collections";
import type { TravelTimes } from "../../core/config/time-model";
import { assignToShortestPaths, edgeLoads, forEachOrigin } from "../../core/graph/od-routing";
import type { Route } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Edge, EdgeLoad, Ptn } from "../../core/model/ptn";
import type { Restrictions } from "../restrictions";
import { routeOver, RouteSet } from "../route-set";
import { LineSearch, type PathRules } from "./line-search";
import { spanningForest, treeAround } from "./trees";

export interface TreeBasedParameters extends PathRules {
  readonly maxIterations: number;
  /** The share of edges, the busiest, that are preferred at first. */
  readonly preferredRatio: number;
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
  readonly restrictions: Restrictions;
}

/** A forest gives the pool those of its paths that are worth this share of its best. */
const GOOD_ENOUGH = 0.75;

/** Any two stops may end a line that is needed to serve some edge at all. */
const ANY_ENDS: PathRules = { minEdges: 1, minLeafDistance: 0, terminalRatio: 0, maxDetour: Infinity };

/** A pool under construction, with the ways in which the heuristic adds lines to it. */
export class PoolGrower {
  readonly pool: RouteSet;
  /** Forbidden edges need no line. */
  readonly loads: readonly EdgeLoad[];
  private readonly passengers: readonly number[];
  private readonly search: LineSearch;

  constructor(
    private readonly input: PoolInput,
    private readonly parameters: TreeBasedParameters,
  ) {
    const { ptn, od, loads, times, restrictions } = input;
    this.pool = new RouteSet(ptn);
    this.loads = loads.map((load, k) =>
      restrictions.forbiddenEdges?.has(ptn.edges[k]) ? { ...load, minFrequency: 0, maxFrequency: 0 } : load,
    );
    this.passengers = edgeLoads(ptn, assignToShortestPaths(ptn, od, this.timeOn).flow);
    this.search = new LineSearch(ptn, times, restrictions, this.pool);
  }

  readonly isOpen = (edge: Edge): boolean => this.loads[edge.index].maxFrequency > 0;

  private readonly hasRoom = (edge: Edge): boolean =>
    this.pool.countOn(edge) < this.parameters.maxCoverFactor * this.loads[edge.index].maxFrequency;

  private readonly timeOn = (edge: Edge): number =>
    this.isOpen(edge) ? this.input.times.drive(edge) + this.input.times.dwell : Infinity;

  busiestEdges(): Edge[] {
    const { edges } = this.input.ptn;
    const busiestFirst = edges.toSorted((a, b) => this.passengers[b.index] - this.passengers[a.index]);
    return busiestFirst.slice(0, Math.floor(this.parameters.preferredRatio * edges.length) + 1);
  }

  /** Adds paths of one spanning forest after another, until the edges are covered often enough or nothing new comes. */
  cover(edges: readonly Edge[], rules: PathRules): void {
    const preferred = new Set(edges);
    // Preferred edges come before all others, and among them the busiest.
    const weight = (edge: Edge): number => (preferred.has(edge) ? -1 - this.passengers[edge.index] : edge.length);
    while (preferred.size > 0) {
      const forest = spanningForest(this.input.ptn, this.hasRoom, weight);
      const candidates = this.search.candidates(forest, preferred, rules, GOOD_ENOUGH);
      if (candidates.length === 0) break;
      for (const { route, detour } of candidates) {
        // The lines taken before it may have covered some of its edges.
        const worth = route.edges.filter((edge) => preferred.has(edge)).length / detour;
        if (worth >= GOOD_ENOUGH * candidates[0].worth) this.take(route, preferred);
      }
    }
    this.coverOneByOne(preferred, rules);
  }

  /** Covers edges with lines that keep to the restrictions, however short they are. */
  coverAnyhow(edges: readonly Edge[]): void {
    this.coverOneByOne(new Set(edges), ANY_ENDS);
  }

  addShortestPaths(ratio: number): void {
    const { ptn, od, restrictions } = this.input;
    const threshold = ratio * maxOf(od.pairs, (pair) => pair.passengers);
    const paths = ptn.shortestPaths(this.timeOn);
    forEachOrigin(ptn, od, paths, (_, demands) => {
      for (const { destination } of demands.filter((demand) => demand.passengers >= threshold)) {
        const arcs = paths.pathTo(destination.index).map((arc) => ptn.arcs[arc]);
        const turnsBadly = arcs.some((arc, k) => k > 0 && restrictions.forbidsTurn?.(arcs[k - 1].edge, arc.edge));
        if (arcs.length > 0 && !turnsBadly) this.pool.add(routeOver(arcs));
      }
    });
  }

  private coverOneByOne(preferred: Set<Edge>, rules: PathRules): void {
    const { ptn, restrictions } = this.input;
    for (const edge of preferred) {
      if (!this.hasRoom(edge)) continue;
      const tree = treeAround(ptn, this.hasRoom, edge, restrictions);
      const best = this.search.candidates(tree, preferred, rules).find(({ route }) => route.edges.includes(edge));
      if (best) this.take(best.route, preferred);
    }
  }

  private take(route: Route, preferred: Set<Edge>): void {
    if (!route.edges.every(this.hasRoom) || !this.pool.add(route)) return;
    for (const edge of route.edges) {
      const enough = Math.ceil(this.loads[edge.index].minFrequency / this.parameters.minCoverFactor);
      if (this.pool.countOn(edge) >= enough) preferred.delete(edge);
    }
  }
}
