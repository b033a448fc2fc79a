import { minBy } from "../core/collections";
import { Dijkstra } from "../core/graph/dijkstra";
import type { VertexQueue } from "../core/graph/vertex-queue";
import type { Arc, Ptn, Stop } from "../core/model/ptn";
import { tariffErrors } from "./errors";
import { pairIndex, type StopPair } from "./prices";

/** The path that a journey between two stops is priced by. It is empty from a stop to itself. */
export type Routing = (pair: StopPair) => readonly Arc[];

/** Paths by `pairIndex`, for some of the pairs. */
export type GivenPaths = ReadonlyMap<number, readonly Arc[]>;

/** Settles equal labels first in, first out. Equally fast paths can differ in price, so ties fall as in LinTim. */
class FirstInFirstOut implements VertexQueue {
  private distance: Float64Array = new Float64Array(0);
  private waiting = new Set<number>();

  start(distance: Float64Array, sources: readonly number[]): void {
    this.distance = distance;
    this.waiting = new Set(sources);
  }

  lowered(vertex: number): void {
    this.waiting.delete(vertex);
    this.waiting.add(vertex);
  }

  pop(): number {
    const nearest = minBy(this.waiting, (vertex) => this.distance[vertex]) ?? -1;
    this.waiting.delete(nearest);
    return nearest;
  }
}

/** The given paths, and for all other pairs the fastest by the edges' lower bounds. */
export function fastestPaths(ptn: Ptn, given: GivenPaths = new Map()): Routing {
  const times = Float64Array.from(ptn.arcs, (arc) => arc.edge.lower);
  const dijkstra = new Dijkstra(ptn.graph, times, new FirstInFirstOut());
  const paths = ptn.stops.map((origin) => {
    dijkstra.from(origin.index);
    return ptn.stops.map((destination) => {
      const path = given.get(pairIndex(ptn, { origin, destination }));
      if (path) return path;
      if (dijkstra.distance[destination.index] === Infinity) throw tariffErrors.noPath({ origin, destination });
      return dijkstra.pathTo(destination.index).map((arc) => ptn.arcs[arc]);
    });
  });
  return ({ origin, destination }) => paths[origin.index][destination.index];
}

/** The path of a pair through these stops. Of parallel edges it takes the fastest, as `fastestPaths` does. */
export function pathThrough(ptn: Ptn, pair: StopPair, stops: readonly Stop[]): Arc[] {
  if (stops[0] !== pair.origin || stops.at(-1) !== pair.destination) {
    throw tariffErrors.inconsistentPath(pair).explained("It must begin at the origin and end at the destination.");
  }
  return stops.slice(1).map((head, k) => {
    const parallel = ptn.arcsFrom(stops[k]).filter((arc) => arc.head === head);
    const arc = minBy(parallel, ({ edge }) => edge.lower);
    if (!arc) throw tariffErrors.invalidPath(pair).explained(`No edge leads from ${stops[k].id} to ${head.id}.`);
    return arc;
  });
}

/** Both ends included; none for an empty path. */
export function stopsOn(path: readonly Arc[]): Stop[] {
  return path.length === 0 ? [] : [path[0].tail, ...path.map((arc) => arc.head)];
}
