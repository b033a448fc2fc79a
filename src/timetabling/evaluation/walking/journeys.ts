import { mod } from "../../../core/arithmetic";
import { getOrCreate, groupBy, minBy } from "../../../core/collections";
import { Distances } from "../../../core/graph/distances";
import { PassengerNetwork } from "../../../core/graph/passenger-network";
import { durationOf, type PeriodicEan, type PeriodicEvent, type Timetable } from "../../../core/model/ean";
import type { OdMatrix, OdPair } from "../../../core/model/od";
import { eventsByStop } from "../../../essentials/ean/build/network";
import type { WalkingGraph } from "../../../essentials/ean/walking-graph";

export interface WalkingInstance {
  readonly ean: PeriodicEan;
  readonly timetable: Timetable;
  readonly footpaths: WalkingGraph;
  /** Between nodes. */
  readonly od: OdMatrix;
}

export interface Perception {
  readonly period: number;
  readonly changePenalty: number;
  /** How long a unit of changing, of walking and of setting out later feels. */
  readonly changeUtility: number;
  readonly walkingUtility: number;
  readonly adaptionUtility: number;
}

/** The part of a node pair's passengers who are ready at one start time, and what they do. */
export interface WalkingJourney extends OdPair {
  readonly boarding: number;
  readonly alighting: number;
  /** The perceived time from boarding to alighting. */
  readonly ride: number;
  /** Plain times. */
  readonly walk: number;
  readonly adaption: number;
  /** All three, as perceived. */
  readonly cost: number;
}

/** A footpath between a node and a stop. */
interface Access {
  readonly node: number;
  readonly stop: number;
  readonly walk: number;
}

/** A way from an origin to a destination that sets out at a fixed time in the period. */
type Option = Pick<WalkingJourney, "boarding" | "alighting" | "ride" | "walk" | "cost"> & { readonly start: number };

/** The footpaths from nodes to stops, or from stops to nodes, by node. */
function accessesOf({ arcs, stops }: WalkingGraph, stopEnd: "from" | "to"): Map<number, Access[]> {
  const stopsAt = groupBy(stops, ({ node }) => node);
  const accesses = arcs.flatMap((arc) => {
    const node = stopEnd === "to" ? arc.from : arc.to;
    return (stopsAt.get(arc[stopEnd]) ?? []).map(({ stop }) => ({ node, stop, walk: arc.time }));
  });
  return groupBy(accesses, ({ node }) => node);
}

/** The perceived time from a departure to a stop. `toSinks` keeps what the search from each departure has found. */
function rideTimes(
  { ean, timetable }: WalkingInstance,
  perception: Perception,
  toSinks: Map<PeriodicEvent, Float64Array>,
): (from: PeriodicEvent, stop: number) => number {
  const { period, changeUtility, changePenalty } = perception;
  const network = new PassengerNetwork(ean);
  const costs = network.costs((activity) => {
    const duration = durationOf(activity, timetable, period);
    return activity.type === "change" ? changeUtility * duration + changePenalty : duration;
  });
  const distances = new Distances(network.graph, costs);
  const firstSink = network.graph.vertexCount - network.sinks.size;
  return (from, stop) => {
    const sink = network.sinks.get(stop);
    if (sink === undefined) return Infinity;
    return getOrCreate(toSinks, from, () => distances.from(from.index).slice(firstSink))[sink - firstSink];
  };
}

/**
 * Passengers become ready evenly over the period. Those of each start time take its option or wait for a later one.
 * @param options by ascending start; at least one has a finite cost
 */
function chooseOptions(
  pair: OdPair,
  options: readonly Option[],
  { period, adaptionUtility }: Perception,
): WalkingJourney[] {
  const journeys: WalkingJourney[] = [];
  const count = options.length;
  const startOf = (k: number): number => options[mod(k, count)].start + period * Math.floor(k / count);
  const costFrom = (now: number, k: number): number =>
    options[k % count].cost + adaptionUtility * (startOf(k) - startOf(now));
  // Backwards through two periods, so that each start of the first has seen a whole period ahead.
  for (let k = 2 * count - 1, best = k; k >= 0; k--) {
    if (costFrom(k, k) <= costFrom(k, best)) best = k;
    const gap = startOf(k) - startOf(k - 1);
    if (k >= count || gap === 0) continue;
    const { boarding, alighting, ride, walk } = options[best % count];
    const [adaption, cost] = [startOf(best) - startOf(k), costFrom(k, best)];
    journeys.push({
      ...pair,
      passengers: (pair.passengers * gap) / period,
      boarding,
      alighting,
      ride,
      walk,
      adaption,
      cost,
    });
  }
  return journeys.reverse();
}

/** For each node pair, its journeys of one footpath, a ride and one footpath. A pair without a connection has none. */
export function* walkingJourneys(
  instance: WalkingInstance,
  perception: Perception,
): Generator<[OdPair, WalkingJourney[]]> {
  const { ean, timetable, footpaths, od } = instance;
  const { period, walkingUtility } = perception;
  const [entrances, exits] = [accessesOf(footpaths, "to"), accessesOf(footpaths, "from")];
  const departuresAt = eventsByStop(ean.events, "departure");
  const searched = new Map<PeriodicEvent, Float64Array>();
  const rideTime = rideTimes(instance, perception, searched);
  const lastOriginAt = new Map(
    [...od.byOrigin.keys()].flatMap((origin) =>
      (entrances.get(origin) ?? []).map(({ stop }) => [stop, origin] as const),
    ),
  );

  for (const [origin, pairs] of od.byOrigin) {
    const starts = (entrances.get(origin) ?? [])
      .flatMap(({ stop, walk }) => (departuresAt.get(stop) ?? []).map((departure) => ({ departure, walk })))
      .map(({ departure, walk }) => ({
        departure,
        walk,
        start: mod(timetable[departure.index] - Math.floor(walk), period),
      }))
      .sort((a, b) => a.start - b.start);
    for (const pair of pairs) {
      const ends = exits.get(pair.destination) ?? [];
      const options = starts.flatMap(({ departure, walk: access, start }) => {
        const exit = minBy(ends, ({ stop, walk }) => rideTime(departure, stop) + walkingUtility * walk);
        if (!exit) return [];
        const [ride, walk] = [rideTime(departure, exit.stop), access + exit.walk];
        return {
          start,
          boarding: departure.stop,
          alighting: exit.stop,
          ride,
          walk,
          cost: ride + walkingUtility * walk,
        };
      });
      yield [pair, options.some(({ cost }) => cost < Infinity) ? chooseOptions(pair, options, perception) : []];
    }
    // Keeping all searches would take memory for every departure times every stop.
    for (const { departure } of starts) if (lastOriginAt.get(departure.stop) === origin) searched.delete(departure);
  }
}
