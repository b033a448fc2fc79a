import { searchOver } from "../../../core/graph/costed-arcs";
import type { Ptn, Stop } from "../../../core/model/ptn";
import { distance, type Point } from "../../../stop-location/coverage";

export interface Speeds {
  /** In km/h. */
  readonly vehicle: number;
  /** How many times slower any travel off the network is. */
  readonly slowdown: number;
  /** The minutes at each stop on the way. */
  readonly dwell: number;
}

export interface Journey {
  readonly minutes: number;
  /** The first and the last stop; undefined if it is fastest to stay off the network. */
  readonly ride?: readonly [Stop, Stop];
}

/** A search for the fastest journeys from a point to each of `points`. Every stop can be reached in a straight line. */
export function journeySearch(ptn: Ptn, points: readonly Point[], speeds: Speeds): (origin: Point) => Journey[] {
  const minutesFor = (kilometres: number): number => (60 * kilometres) / speeds.vehicle;
  const offNetwork = (from: Point, to: Point): number =>
    speeds.slowdown * minutesFor(ptn.properties.coordinateFactor * distance(from, to));
  // A stop's index is its departure. Arrivals are vertices of their own, so that only stops on the way cost a dwell.
  const count = ptn.stops.length;
  const source = 2 * count;
  const paths = searchOver(source + 1, [
    ...ptn.stops.map(({ index }) => ({ tail: source, head: index, cost: 0 })),
    ...ptn.stops.map(({ index }) => ({ tail: count + index, head: index, cost: speeds.dwell })),
    ...ptn.arcs.map(({ tail, head, edge }) => {
      return { tail: tail.index, head: count + head.index, cost: minutesFor(ptn.kilometres(edge)) };
    }),
  ]);
  const egress = points.map((point) => Float64Array.from(ptn.stops, (stop) => offNetwork(stop, point)));

  return (origin) => {
    for (const stop of ptn.stops) paths.cost[stop.index] = offNetwork(origin, stop);
    const arrival = paths.from(source).distance.subarray(count, source);
    return points.map((point, k) => {
      let [minutes, last] = [offNetwork(origin, point), -1];
      for (let stop = 0; stop < count; stop++) {
        if (arrival[stop] + egress[k][stop] < minutes) [minutes, last] = [arrival[stop] + egress[k][stop], stop];
      }
      // The first arc of a path is the access to the stop of the same index.
      return last < 0 ? { minutes } : { minutes, ride: [ptn.stops[paths.pathTo(count + last)[0]], ptn.stops[last]] };
    });
  };
}
