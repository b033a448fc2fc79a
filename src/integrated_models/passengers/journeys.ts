import { groupBy, minBy, range, sumOf } from "../../core/collections";
import { Dijkstra } from "../../core/graph/dijkstra";
import type { PeriodicActivity, Timetable } from "../../core/model/ean";
import type { OdPair } from "../../core/model/od";
import type { IntegratedProblem, Passengers } from "../problem";

/** The passengers of an OD pair who wish to leave in one time slice. They travel together. */
export interface Group {
  readonly pair: OdPair;
  readonly slice: number;
}

export interface GroupJourney extends Group {
  /** The slice in which they do leave. */
  readonly boarding: number;
  /** The path in the passenger network, and the activities along it. */
  readonly arcs: readonly number[];
  readonly activities: readonly PeriodicActivity[];
  /** Per passenger. */
  readonly cost: number;
}

/** The first time in a slice. */
export function sliceBegin(slice: number, slices: number, period: number): number {
  return Math.ceil((slice * period) / slices);
}

/** By how many slices the passengers together leave earlier or later than they wish. */
export function slicesMoved(journeys: readonly GroupJourney[]): number {
  return sumOf(journeys, ({ pair, slice, boarding }) => pair.passengers * Math.abs(boarding - slice));
}

/** What each arc costs a passenger. A duration of Infinity closes it. */
export function arcCosts(
  { rate }: IntegratedProblem,
  { network, changeCost }: Passengers,
  duration: (activity: PeriodicActivity) => number,
): Float64Array {
  return network.costs((activity) => {
    const time = duration(activity);
    return time === Infinity ? time : rate(activity) * time + (activity.type === "change" ? changeCost : 0);
  });
}

/**
 * The cheapest journey of each group, or undefined if one has none. Without a timetable, every departure counts as
 * lying in every slice.
 */
export function bestJourneys(
  problem: IntegratedProblem,
  duration: (activity: PeriodicActivity) => number,
  timetable?: Timetable,
): GroupJourney[] | undefined {
  const { passengers, period } = problem;
  if (!passengers) return [];
  const { network, sliceCost } = passengers;
  const { graph } = network;
  const slices = range(passengers.slices);
  const paths = new Dijkstra(graph, arcCosts(problem, passengers, duration));
  const journeys: GroupJourney[] = [];
  for (const [origin, pairs] of groupBy(passengers.pairs, (pair) => pair.origin)) {
    const source = network.sources.get(origin) as number;
    const offers = slices.map((boarding) => {
      for (const arc of graph.arcsFrom(source)) {
        const lies = !timetable || Math.floor((timetable[graph.head[arc]] * slices.length) / period) === boarding;
        paths.cost[arc] = lies ? 0 : Infinity;
      }
      paths.from(source);
      return pairs.map(({ destination }) => {
        const sink = network.sinks.get(destination) as number;
        return { arcs: paths.pathTo(sink), cost: paths.distance[sink] };
      });
    });
    for (const [k, pair] of pairs.entries()) {
      for (const slice of slices) {
        const cost = (boarding: number): number => offers[boarding][k].cost + sliceCost * Math.abs(boarding - slice);
        const boarding = minBy(slices, cost) ?? slice;
        if (cost(boarding) === Infinity) return undefined;
        const { arcs } = offers[boarding][k];
        journeys.push({ pair, slice, boarding, arcs, activities: network.activitiesOn(arcs), cost: cost(boarding) });
      }
    }
  }
  return journeys;
}
