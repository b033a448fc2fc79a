import { groupBy } from "../../core/collections";
import type { Bounds } from "../../core/config/time-model";
import { errors } from "../../core/errors";
import { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import { formatClock } from "../../core/io/clock";
import type { ExpandedActivity, ExpandedEvent } from "../../core/model/ean";
import type { OdMatrix, OdPair } from "../../core/model/od";
import { holds } from "../../delay-management/operated-ean";
import { durationAt, type Group, NOT_PERIODIC, type Plan, type Routing, type Schedule } from "./plan";

/** All times are in seconds. */
export interface RoutingParameters {
  /** Passengers set out from `start` until just before `end`. */
  readonly start: number;
  readonly end: number;
  readonly period: number;
  readonly capacity: number;
  readonly changePenalty: number;
  /** If given, passengers may change between any two lines, and not only where the EAN has a change. */
  readonly createdChanges?: Bounds;
}

/** The passengers of one origin who find the same next departure. */
interface Boarding {
  readonly time: number;
  /** Missing if the last one has left. */
  readonly departure?: ExpandedEvent;
  readonly pairs: readonly OdPair[];
}

type Stranded = OdPair & { readonly time: number };

// LinTim's tie-breakers: passengers rather wait at a change than on board, and rather leave now than later.
const CHANGE_DISCOUNT = 0.99;
const STAYING_SURCHARGE = 0.0001;

function eventsByStop({ service, times }: Schedule, type: string): Map<number, ExpandedEvent[]> {
  const events = service.events.filter((event) => event.type === type);
  return groupBy(
    events.sort((a, b) => times[a.index] - times[b.index]),
    (event) => event.stop,
  );
}

function possibleChanges(schedule: Schedule, { createdChanges, start }: RoutingParameters): ExpandedActivity[] {
  const { service, times } = schedule;
  if (!createdChanges) return service.givenChanges.filter((change) => holds(change, times));
  const { lower, upper } = createdChanges;
  const departures = eventsByStop(schedule, "departure");
  const changes: ExpandedActivity[] = [];
  for (const tail of service.events) {
    if (tail.type !== "arrival" || times[tail.index] < start) continue;
    for (const head of departures.get(tail.stop) ?? []) {
      if (times[head.index] - times[tail.index] < lower) continue;
      if (service.lineOf[head.index] === service.lineOf[tail.index]) continue;
      changes.push({ id: 0, periodicId: NOT_PERIODIC, type: "change", tail, head, lower, upper, passengers: 0 });
    }
  }
  return changes;
}

/** A pair's first passenger comes at the start, and the others evenly at its hourly rate. */
function boardingsOf(schedule: Schedule, od: OdMatrix, { start, end }: RoutingParameters): Boarding[] {
  const { times } = schedule;
  const come = ({ passengers }: OdPair, time: number): number =>
    time < start ? 0 : Math.floor(1 + (passengers * (Math.min(time, end - 1) - start)) / 3600);
  const departures = eventsByStop(schedule, "departure");
  const boardings: Boarding[] = [];
  for (const [origin, unordered] of [...od.byOrigin].sort(([a], [b]) => a - b)) {
    const demand = unordered.toSorted((a, b) => a.destination - b.destination);
    let before = -Infinity;
    for (const departure of [...(departures.get(origin) ?? []), undefined]) {
      const time = departure ? times[departure.index] : Math.max(before, end);
      const pairs = demand
        .map((pair) => ({ ...pair, passengers: come(pair, time) - come(pair, before) }))
        .filter((pair) => pair.passengers > 0);
      if (pairs.length > 0) boardings.push({ time, departure, pairs });
      before = time;
    }
  }
  return boardings.sort((a, b) => a.time - b.time);
}

/**
 * The activities are the first arcs. Beside the events, each departure has a platform vertex, on which passengers
 * who have not boarded yet may stay for the next one, and each stop has an exit.
 */
function searchNetwork(
  schedule: Schedule,
  activities: readonly ExpandedActivity[],
  { changePenalty, end, period }: RoutingParameters,
): { paths: Dijkstra; platformOf: (departure: ExpandedEvent) => number; exits: Map<number, number> } {
  const { service, times } = schedule;
  const [tails, heads, costs]: number[][] = [[], [], []];
  const link = (tail: number, head: number, cost: number): void => {
    tails.push(tail);
    heads.push(head);
    costs.push(cost);
  };
  for (const activity of activities) {
    const duration = durationAt(activity, times);
    const cost = activity.type === "change" ? CHANGE_DISCOUNT * duration + changePenalty : duration;
    link(activity.tail.index, activity.head.index, cost);
  }
  const platformOf = (departure: ExpandedEvent): number => service.events.length + departure.index;
  for (const departures of eventsByStop(schedule, "departure").values()) {
    departures.forEach((departure, k) => {
      link(platformOf(departure), departure.index, 0);
      const next = departures.at(k + 1);
      if (!next || times[next.index] > end + period) return;
      link(platformOf(departure), platformOf(next), times[next.index] - times[departure.index] + STAYING_SURCHARGE);
    });
  }
  const exits = new Map<number, number>();
  for (const [stop, arrivals] of eventsByStop(schedule, "arrival")) {
    const exit = 2 * service.events.length + exits.size;
    exits.set(stop, exit);
    for (const arrival of arrivals) link(arrival.index, exit, 0);
  }
  const graph = new Digraph(2 * service.events.length + exits.size, tails, heads);
  return { paths: new Dijkstra(graph, Float64Array.from(costs)), platformOf, exits };
}

/** First come, first served: each passenger takes a cheapest path on which seats are left. */
function route(schedule: Schedule, od: OdMatrix, parameters: RoutingParameters): Routing | Stranded {
  const activities = [...schedule.service.drivesAndWaits, ...possibleChanges(schedule, parameters)];
  const { paths, platformOf, exits } = searchNetwork(schedule, activities, parameters);
  const load = new Int32Array(activities.length);
  const groups: Group[] = [];
  for (const { time, departure, pairs } of boardingsOf(schedule, od, parameters)) {
    if (departure) paths.from(platformOf(departure));
    for (const pair of pairs) {
      const exit = exits.get(pair.destination);
      for (let waiting = pair.passengers; waiting > 0;) {
        if (!departure || exit === undefined || paths.distance[exit] === Infinity) return { ...pair, time };
        const path = paths.pathTo(exit).filter((arc) => arc < activities.length);
        const passengers = path.reduce((fit, arc) => Math.min(fit, parameters.capacity - load[arc]), waiting);
        if (passengers === 0) {
          // Full vehicles only make other paths dearer, so one search serves until a path runs into one.
          paths.from(platformOf(departure));
          continue;
        }
        for (const arc of path) if ((load[arc] += passengers) === parameters.capacity) paths.cost[arc] = Infinity;
        groups.push({
          passengers,
          departure: activities[path[0]].tail,
          arrival: activities[path[path.length - 1]].head,
          changes: path.filter((arc) => activities[arc].type === "change").length,
        });
        waiting -= passengers;
      }
    }
  }
  const loaded = activities.flatMap((activity, k) =>
    activity.type === "change" && load[k] === 0 ? [] : { ...activity, passengers: load[k] },
  );
  return { groups, activities: loaded };
}

export function routed(schedule: Schedule, od: OdMatrix, parameters: RoutingParameters): Plan {
  if (od.pairs.length === 0) throw errors.invalidInput("The OD matrix has no passengers.");
  const routing = route(schedule, od, parameters);
  if ("groups" in routing) return { ...schedule, routing };
  const { origin, destination, time } = routing;
  throw errors
    .infeasible(`Passengers at stop ${origin} at ${formatClock(time)} find no path with room to stop ${destination}.`)
    .explained("Roll out further beyond rob_routing_end_time, or check gen_passengers_per_vehicle.");
}

/** Passengers keep their old routes, which every search leaves feasible, if routing anew would strand some. */
export function rerouted(plan: Plan, od: OdMatrix, parameters: RoutingParameters): Plan {
  const routing = route(plan, od, parameters);
  return "groups" in routing ? { ...plan, routing } : plan;
}
