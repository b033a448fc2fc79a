import { getOrCreate, maxOf } from "../../core/collections";
import type { TravelTimes } from "../../core/config/time-model";
import type { Dijkstra } from "../../core/graph/dijkstra";
import type { Route } from "../../core/model/line";
import type { Arc, Edge, Ptn, Stop } from "../../core/model/ptn";
import type { Restrictions } from "../restrictions";
import { routeOver, type RouteSet } from "../route-set";
import type { Forest } from "./trees";

export interface PathRules {
  readonly minEdges: number;
  /** In kilometres. */
  readonly minLeafDistance: number;
  /** The share of the largest degree that makes a stop a terminal. */
  readonly terminalRatio: number;
  /** A line takes at most this multiple of the shortest time between its ends. */
  readonly maxDetour: number;
}

export interface Candidate {
  readonly route: Route;
  /** Its time as a multiple of the shortest between its ends. */
  readonly detour: number;
  /** Its preferred edges, divided by its detour. */
  readonly worth: number;
}

/** The most that a path of the forest gains if it begins with an arc. No such path is worth more. */
function mostGainFrom(ptn: Ptn, forest: Forest, gainOn: Uint8Array): (arc: Arc) => number {
  const known = new Int32Array(ptn.arcs.length).fill(-1);
  const mostGain = (arc: Arc): number => {
    if (known[arc.index] < 0) {
      const onward = forest.arcsFrom[arc.head.index].filter((next) => next.head !== arc.tail);
      known[arc.index] = gainOn[arc.edge.index] + Math.max(0, ...onward.map(mostGain));
    }
    return known[arc.index];
  };
  return mostGain;
}

/** Finds the paths of forests that make the best new lines for a pool. */
export class LineSearch {
  private readonly shortestPaths: Dijkstra;
  private readonly drive: Float64Array;
  private readonly distances = new Map<Stop, Float64Array>();

  constructor(
    private readonly ptn: Ptn,
    private readonly times: TravelTimes,
    private readonly restrictions: Restrictions,
    private readonly pool: RouteSet,
  ) {
    this.drive = Float64Array.from(ptn.edges, times.drive);
    this.shortestPaths = ptn.shortestPaths((edge) => times.drive(edge) + times.dwell);
  }

  /**
   * For each leaf or terminal, the best admissible path from there with a preferred edge. The best of all come first.
   * Those worth less than `share` of the best may be missing.
   */
  candidates(forest: Forest, preferred: ReadonlySet<Edge>, rules: PathRules, share = 0): Candidate[] {
    const { ptn, times, restrictions } = this;
    const terminals = restrictions.terminals ?? this.busiestStops(rules.terminalRatio);
    const isEnd = (stop: Stop): boolean => terminals.has(stop) || (!restrictions.terminals && forest.isLeaf(stop));
    const joinsEnds = (first: Stop, last: Stop, edges: number): boolean =>
      isEnd(last) &&
      ((edges >= rules.minEdges && (terminals.has(first) || terminals.has(last))) ||
        (forest.isLeaf(first) && forest.isLeaf(last) && !(ptn.beeline(first, last) < rules.minLeafDistance)));

    const gainOn = Uint8Array.from(ptn.edges, (edge) => Number(preferred.has(edge)));
    const mostGain = mostGainFrom(ptn, forest, gainOn);
    let leastWorth = 0;

    const bestFrom = (first: Stop): Candidate[] => {
      const shortest = getOrCreate(this.distances, first, () => this.shortestPaths.from(first.index).distance.slice());
      const path: Arc[] = [];
      let best: Candidate | undefined;
      const walk = (stop: Stop, time: number, gain: number): void => {
        const detour = time > 0 ? time / shortest[stop.index] : 1;
        // No extension of a detour is a shortest path.
        if (rules.maxDetour <= 1 && detour > 1 + 1e-9) return;
        const worth = detour > rules.maxDetour + 1e-9 ? 0 : gain / detour;
        if (worth >= leastWorth && worth > (best?.worth ?? 0) + 1e-9 && joinsEnds(first, stop, path.length)) {
          const route = routeOver(path);
          if ((restrictions.allowsDuration?.(time - times.dwell) ?? true) && !this.pool.has(route)) {
            best = { route, detour, worth };
            leastWorth = Math.max(leastWorth, share * worth - 1e-9);
          }
        }
        const last = path.at(-1);
        for (const arc of forest.arcsFrom[stop.index]) {
          if (last && (arc.head === last.tail || restrictions.forbidsTurn?.(last.edge, arc.edge))) continue;
          const bound = gain + mostGain(arc);
          if (bound < leastWorth || bound <= (best?.worth ?? 0)) continue;
          path.push(arc);
          walk(arc.head, time + this.drive[arc.edge.index] + times.dwell, gain + gainOn[arc.edge.index]);
          path.pop();
        }
      };
      walk(first, 0, 0);
      return best ? [best] : [];
    };
    return ptn.stops
      .filter(isEnd)
      .flatMap(bestFrom)
      .sort((a, b) => b.worth - a.worth);
  }

  /** The stops with many lines or, while there are none, with many edges. */
  private busiestStops(ratio: number): Set<Stop> {
    const { ptn, pool } = this;
    const degree = ptn.stops.map((stop) => (pool.size === 0 ? ptn.arcsFrom(stop).length : 0));
    for (const route of pool.routes) for (const stop of route.stops) degree[stop.index]++;
    const threshold = ratio * maxOf(degree, (count) => count);
    return new Set(ptn.stops.filter((stop) => degree[stop.index] >= threshold));
  }
}
