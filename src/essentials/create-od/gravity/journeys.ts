import { range } from "../../../core/collections";
import { type CostedArc, searchOver } from "../../../core/graph/costed-arcs";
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

/** The fastest journeys from one place, by the position of their destination. Valid until the next search. */
export interface Journeys {
  readonly minutes: readonly number[];
  /** The first and the last stop; undefined if it is fastest to stay off the network. */
  readonly ride: (destination: number) => readonly [Stop, Stop] | undefined;
}

/** A search for the fastest journeys from a point to each of `points`. Every stop can be reached in a straight line. */
export function journeySearch(ptn: Ptn, points: readonly Point[], speeds: Speeds): (origin: Point) => Journeys {
  const minutesFor = (kilometres: number): number => (60 * kilometres) / speeds.vehicle;
  const offNetwork = (from: Point, to: Point): number =>
    speeds.slowdown * minutesFor(ptn.properties.coordinateFactor * distance(from, to));

  // A stop's index is its departure. Arrivals are vertices of their own, so that only stops on the way cost a dwell.
  const count = ptn.stops.length;
  const source = 2 * count;
  const onBoard: CostedArc[] = [
    ...ptn.stops.map(({ index }) => ({ tail: count + index, head: index, cost: speeds.dwell })),
    ...ptn.arcs.map(({ tail, head, edge }) => {
      return { tail: tail.index, head: count + head.index, cost: minutesFor(ptn.kilometres(edge)) };
    }),
  ];
  // The first arcs of both searches join the place to the stops of the same index.
  const forwards = searchOver(source + 1, [
    ...range(count).map((head) => ({ tail: source, head, cost: 0 })),
    ...onBoard,
  ]);
  const backwards = searchOver(source + 1, [
    ...range(count).map((stop) => ({ tail: source, head: count + stop, cost: 0 })),
    ...onBoard.map(({ tail, head, cost }) => ({ tail: head, head: tail, cost })),
  ]);
  const arrivals = (search: typeof forwards, place: Point): Float64Array => {
    for (const stop of ptn.stops) search.cost[stop.index] = offNetwork(place, stop);
    return search.from(source).distance.subarray(count, source);
  };

  // Wherever they come from, passengers alight only where riding on would be no faster. That leaves few stops to try.
  const exits = points.map((point) => {
    const remaining = arrivals(backwards, point);
    return ptn.stops.filter(({ index }) => backwards.cost[index] <= remaining[index] + 1e-9);
  });

  return (origin) => {
    const arrival = arrivals(forwards, origin);
    const lastStops = points.map((): Stop | undefined => undefined);
    const minutes = points.map((point, k) => {
      let least = offNetwork(origin, point);
      for (const stop of exits[k]) {
        if (arrival[stop.index] >= least) continue;
        const time = arrival[stop.index] + offNetwork(stop, point);
        if (time < least) [least, lastStops[k]] = [time, stop];
      }
      return least;
    });
    const ride: Journeys["ride"] = (destination) => {
      const last = lastStops[destination];
      return last && [ptn.stops[forwards.pathTo(count + last.index)[0]], last];
    };
    return { minutes, ride };
  };
}
