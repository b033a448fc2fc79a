import { groupBy } from "../core/collections";
import { Digraph } from "../core/graph/digraph";
import { FlowNetwork, minCostFlow } from "../core/graph/min-cost-flow";
import type { Trip } from "../core/model/vehicle-schedule";

/** What it takes and costs to chain trips. Stops are ids, and a cost of Infinity forbids. */
export interface ChainCosts {
  /** The least seconds from the end of a trip at one stop to the start of the next at another. */
  gap(from: number, to: number): number;
  /** The cost of that move, apart from the time that passes. */
  move(from: number, to: number): number;
  readonly perSecond: number;
  /** The cost of beginning and of ending a chain at a stop. */
  pullOut(stop: number): number;
  pullIn(stop: number): number;
}

/** A trip's start or end on the time line of a stop. */
interface Moment {
  readonly node: number;
  readonly time: number;
  readonly trip: Trip;
}

/**
 * Partitions trips into the cheapest chains, or returns undefined if that is impossible. It is a min-cost flow on a
 * time-space network (Kliewer, Mellouli and Suhl, 2006): vehicles wait along a time line per stop, so there is no arc for
 * each pair of trips. Chains are ordered by the position of their first trip.
 */
export function cheapestChains(trips: readonly Trip[], costs: ChainCosts): Trip[][] | undefined {
  const network = new FlowNetwork();
  // A trip's end releases a vehicle and its start needs one: nodes k and n + k belong to trip k.
  const ends = trips.map((trip): Moment => ({ node: network.addNode(1), time: trip.endTime, trip }));
  const starts = trips.map((trip): Moment => ({ node: network.addNode(-1), time: trip.startTime, trip }));
  const connect = (from: Moment, to: Moment, cost: number): void =>
    void network.addArc(from.node, to.node, cost + costs.perSecond * (to.time - from.time));

  const arrivals = timeLines(ends, (trip) => trip.endStop);
  const departures = timeLines(starts, (trip) => trip.startStop);
  for (const line of [...arrivals.values(), ...departures.values()]) {
    for (let k = 1; k < line.length; k++) connect(line[k - 1], line[k], 0);
  }
  for (const [from, arriving] of arrivals) {
    for (const [to, departing] of departures) {
      const cost = costs.move(from, to);
      if (cost < Infinity)
        forEachMatch(arriving, departing, costs.gap(from, to), (end, start) => connect(end, start, cost));
    }
  }
  const withoutDepot = new Digraph(2 * trips.length, network.tail, network.head);

  const depot = network.addNode();
  const pullOuts = trips.map((trip, k) => {
    const [out, back] = [costs.pullOut(trip.startStop), costs.pullIn(trip.endStop)];
    if (back < Infinity) network.addArc(ends[k].node, depot, back, 1);
    return out < Infinity ? network.addArc(depot, starts[k].node, out, 1) : -1;
  });
  const flow = minCostFlow(network)?.flow;
  if (!flow) return undefined;
  return followVehicles(trips, withoutDepot, flow, (k) => pullOuts[k] >= 0 && flow[pullOuts[k]] > 0);
}

function timeLines(moments: readonly Moment[], stopOf: (trip: Trip) => number): Map<number, Moment[]> {
  return groupBy(
    moments.toSorted((a, b) => a.time - b.time),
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
  // A trip without duration must not follow itself.
  const readyAt = ({ time, trip }: Moment): number => Math.max(time + gap, trip.startTime + 1);
  let next = 0;
  for (const departure of departures) {
    const first = next;
    while (next < arrivals.length && readyAt(arrivals[next]) <= departure.time) next++;
    if (next > first) visit(arrivals[next - 1], departure);
  }
}

/** Splits the flow into the ways of single vehicles. Where several wait, the first to come is the first to leave. */
function followVehicles(
  trips: readonly Trip[],
  network: Digraph,
  flow: Float64Array,
  isPulledOut: (trip: number) => boolean,
): Trip[][] {
  const chains = trips.map((trip, k): Trip[] => (isPulledOut(k) ? [trip] : []));
  const successor = new Int32Array(trips.length).fill(-1);
  // A vehicle is known by the trip that it served last.
  const present = Array.from({ length: network.vertexCount }, (): number[] => []);
  for (const node of network.topologicalOrder()) {
    const vehicles = present[node];
    const trip = node % trips.length;
    if (node < trips.length) vehicles.push(trip);
    else if (!isPulledOut(trip)) successor[vehicles.splice(0, 1)[0]] = trip;
    for (const arc of network.arcsFrom(node)) {
      for (const vehicle of vehicles.splice(0, flow[arc])) present[network.head[arc]].push(vehicle);
    }
  }
  chains.forEach((chain, first) => {
    if (chain.length > 0) for (let k = successor[first]; k >= 0; k = successor[k]) chain.push(trips[k]);
  });
  return chains.filter((chain) => chain.length > 0);
}
