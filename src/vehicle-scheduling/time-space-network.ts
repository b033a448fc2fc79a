import { groupBy } from "../core/collections";
import { FlowNetwork, minCostFlow } from "../core/graph/min-cost-flow";
import type { Trip } from "../core/model/vehicle-schedule";

/** What it takes and costs to chain trips. Stops are ids, and a cost of Infinity forbids. */
export interface ChainCosts {
  /** The least seconds from the end of a trip at one stop to the start of the next at another. */
  gap(from: number, to: number): number;
  /** The cost of that move, apart from the time that passes. */
  move(from: number, to: number): number;
  readonly perSecond: number;
  /** The cost of a vehicle that ends its day at one stop and begins the next day at another. */
  overnight(from: number, to: number): number;
  /** The cost of leaving a trip out; without it, all are served. */
  readonly unserved?: number;
}

/** The stop to which a vehicle goes after a trip, for another trip or for the next day. */
export interface Destination {
  readonly stop: number;
  readonly overnight: boolean;
}

/** A trip's start or end on the time line of a stop. */
interface Moment {
  readonly node: number;
  readonly time: number;
  readonly trip: Trip;
}

/** When the vehicle of a trip can start another. A trip without duration must not follow itself. */
export function readyAfter(trip: Trip, gap: number): number {
  return Math.max(trip.endTime + gap, trip.startTime + 1);
}

/**
 * The cheapest destination for the vehicle of each served trip, or undefined if the trips cannot be served. It is a
 * min-cost flow on a time-space network (Kliewer, Mellouli and Suhl, 2006): vehicles wait along a time line per stop, so
 * there is no arc for each pair of trips.
 */
export function cheapestDestinations(trips: readonly Trip[], costs: ChainCosts): Map<Trip, Destination> | undefined {
  const network = new FlowNetwork();
  // A trip's end releases a vehicle and its start needs one: nodes k and n + k belong to trip k.
  const ends = trips.map((trip): Moment => ({ node: network.addNode(1), time: trip.endTime, trip }));
  const starts = trips.map((trip): Moment => ({ node: network.addNode(-1), time: trip.startTime, trip }));
  const arrivals = timeLines(ends, (trip) => trip.endStop);
  const departures = timeLines(starts, (trip) => trip.startStop);
  const connect = (from: Moment, to: Moment, cost: number): void =>
    void network.addArc(from.node, to.node, cost + costs.perSecond * (to.time - from.time));
  for (const line of [...arrivals.values(), ...departures.values()]) {
    for (let k = 1; k < line.length; k++) connect(line[k - 1], line[k], 0);
  }

  // The night has nodes of its own at each stop, since the time before a first and after a last trip is free.
  const destinationAt = starts.map(({ trip }): Destination => ({ stop: trip.startStop, overnight: false }));
  const terminals = Array.from(departures, ([to, departing]) => {
    const morning = network.addNode();
    destinationAt.push({ stop: to, overnight: true });
    for (const { node } of departing) network.addArc(morning, node, 0);
    return { to, departing, morning };
  });
  const firstEvening = network.supply.length;
  for (const [from, arriving] of arrivals) {
    const evening = network.addNode();
    for (const { node } of arriving) network.addArc(node, evening, 0);
    for (const { to, departing, morning } of terminals) {
      const [move, night] = [costs.move(from, to), costs.overnight(from, to)];
      if (night < Infinity) network.addArc(evening, morning, night);
      if (move < Infinity)
        forEachMatch(arriving, departing, costs.gap(from, to), (end, start) => connect(end, start, move));
    }
  }
  const { unserved } = costs;
  const firstSkip = network.tail.length;
  if (unserved !== undefined) ends.forEach((end, k) => network.addArc(end.node, starts[k].node, unserved, 1));

  const flow = minCostFlow(network)?.flow;
  if (!flow) return undefined;

  // One head for each vehicle that leaves a node, other than by waiting among the arrivals.
  const leaving = network.supply.map((): number[] => []);
  for (let arc = 0; arc < firstSkip; arc++) {
    if (network.head[arc] < trips.length) continue;
    for (let unit = 0; unit < flow[arc]; unit++) leaving[network.tail[arc]].push(network.head[arc]);
  }
  const destinations = new Map<Trip, Destination>();
  for (const arriving of arrivals.values()) {
    const served = arriving.filter(({ node }) => unserved === undefined || flow[firstSkip + node] === 0);
    const heads = arriving.flatMap(({ node }) => leaving[node]);
    // The first vehicle to come is the first to leave.
    heads.forEach((head, k) => {
      const reached = head < firstEvening ? head : (leaving[head].pop() as number);
      destinations.set(served[k].trip, destinationAt[reached - trips.length]);
    });
  }
  return destinations;
}

function timeLines(moments: readonly Moment[], stopOf: (trip: Trip) => number): Map<number, Moment[]> {
  return groupBy(
    moments.toSorted((a, b) => a.time - b.time || a.trip.startTime - b.trip.startTime),
    (moment) => stopOf(moment.trip),
  );
}

/** Pairs each departure with the last arrival that reaches it first. All other connections follow by waiting. */
function forEachMatch(
  arrivals: readonly Moment[],
  departures: readonly Moment[],
  gap: number,
  visit: (arrival: Moment, departure: Moment) => void,
): void {
  let next = 0;
  for (const departure of departures) {
    const first = next;
    while (next < arrivals.length && readyAfter(arrivals[next].trip, gap) <= departure.time) next++;
    if (next > first) visit(arrivals[next - 1], departure);
  }
}
