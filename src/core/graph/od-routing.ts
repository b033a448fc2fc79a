import type { OdMatrix } from "../model/od";
import type { Edge, Ptn, Stop } from "../model/ptn";
import type { Dijkstra } from "./dijkstra";

export interface Demand {
  readonly destination: Stop;
  readonly passengers: number;
}

/** Searches from each origin in turn. `paths` must be over the PTN's stop indices, and is valid during the visit. */
export function forEachOrigin(
  ptn: Ptn,
  od: OdMatrix,
  paths: Dijkstra,
  visit: (origin: Stop, demands: readonly Demand[]) => void,
): void {
  for (const [id, pairs] of od.byOrigin) {
    const origin = ptn.stopById.get(id);
    paths.from(origin.index);
    visit(
      origin,
      pairs.map(({ destination, passengers }) => ({ destination: ptn.stopById.get(destination), passengers })),
    );
  }
}

export interface Assignment {
  /** Passengers by arc index. */
  readonly flow: Float64Array;
  /** Passengers without any path. */
  readonly stranded: number;
}

/** Each OD pair takes one shortest path. The first vertices of the searched graph must be the PTN's stops. */
export function allOrNothing(ptn: Ptn, od: OdMatrix, paths: Dijkstra): Assignment {
  const flow = new Float64Array(paths.graph.arcCount);
  const arriving = new Float64Array(paths.graph.vertexCount);
  let stranded = 0;
  forEachOrigin(ptn, od, paths, (_, demands) => {
    for (const { destination, passengers } of demands) {
      if (paths.distance[destination.index] === Infinity) stranded += passengers;
      else arriving[destination.index] = passengers;
    }
    paths.load(arriving, flow);
  });
  return { flow, stranded };
}

/** All-or-nothing assignment in the PTN itself. */
export function assignToShortestPaths(ptn: Ptn, od: OdMatrix, cost: (edge: Edge) => number): Assignment {
  return allOrNothing(ptn, od, ptn.shortestPaths(cost));
}

/** The passengers on each edge in its busier direction, by edge index. */
export function edgeLoads(ptn: Ptn, flow: ArrayLike<number>): number[] {
  const loads = ptn.edges.map(() => 0);
  for (const arc of ptn.arcs) loads[arc.edge.index] = Math.max(loads[arc.edge.index], flow[arc.index]);
  return loads;
}

/** The mean time on shortest paths, with a dwell at each stop on the way. Infinity if a counted pair has no path. */
export function meanTravelTime(
  ptn: Ptn,
  od: OdMatrix,
  { drive, dwell }: { drive: (edge: Edge) => number; dwell: number },
  counts: (stop: Stop) => boolean = () => true,
): number {
  const paths = ptn.shortestPaths((edge) => drive(edge) + dwell);
  let [time, travellers] = [0, 0];
  forEachOrigin(ptn, od, paths, (origin, demands) => {
    for (const { destination, passengers } of demands) {
      if (!counts(origin) || !counts(destination)) continue;
      time += passengers * (paths.distance[destination.index] - dwell);
      travellers += passengers;
    }
  });
  return travellers === 0 ? 0 : time / travellers;
}
