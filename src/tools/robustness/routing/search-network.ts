import { groupBy } from "../../../core/collections";
import type { ExpandedActivity, ExpandedEvent } from "../../../core/model/ean";
import { durationAt, eventsByStop, type Schedule } from "../plan";
import type { RoutingParameters } from "./parameters";
import { TimeSweep } from "./time-sweep";

// LinTim's tie-breakers: passengers rather wait at a change than on board, and rather leave now than later.
// As whole numbers they add up exactly, so that rounding decides no tie.
const PER_SECOND = 10_000;
const PER_CHANGING_SECOND = 9_900;
const STAYING_SURCHARGE = 1;

export interface SearchNetwork {
  readonly paths: TimeSweep;
  /** The vertex on which passengers who have not boarded yet may take this departure, or stay for the next. */
  readonly platformOf: (departure: ExpandedEvent) => number;
  /** The vertex that all arrivals of a stop lead to, by stop id. */
  readonly exits: ReadonlyMap<number, number>;
}

/**
 * The activities are the first arcs. A created change is no arc, as one from each arrival to each later departure
 * would grow with the square of the rollout: it is a way through a queue for the line that the passengers change to.
 */
export function searchNetwork(
  schedule: Schedule,
  activities: readonly ExpandedActivity[],
  { changePenalty, createdChanges, end, period }: RoutingParameters,
): SearchNetwork {
  const { events, lineOf } = schedule.service;
  const [times, tails, heads, costs]: number[][] = [[], [], [], []];
  const vertexAt = (time: number): number => times.push(time) - 1;
  const link = (tail: number, head: number, cost: number): void => {
    tails.push(tail);
    heads.push(head);
    costs.push(cost);
  };
  const timeOf = ({ index }: ExpandedEvent): number => schedule.times[index];
  const changeCost = (seconds: number): number => PER_CHANGING_SECOND * seconds + PER_SECOND * changePenalty;

  // Vertices of equal time are swept by number, so they are numbered in the order in which passengers pass them.
  const [vertices, platforms, queues] = [0, 1, 2].map(() => new Int32Array(events.length));
  for (const event of events) if (event.type === "arrival") vertices[event.index] = vertexAt(timeOf(event));
  const [arrivalsAt, departuresAt] = [eventsByStop(schedule, "arrival"), eventsByStop(schedule, "departure")];
  const allDepartures = [...departuresAt.values()].flat();
  for (const layer of createdChanges ? [platforms, queues, vertices] : [platforms, vertices]) {
    for (const departure of allDepartures) layer[departure.index] = vertexAt(timeOf(departure));
  }

  for (const activity of activities) {
    const seconds = durationAt(activity, schedule.times);
    const cost = activity.type === "change" ? changeCost(seconds) : PER_SECOND * seconds;
    link(vertices[activity.tail.index], vertices[activity.head.index], cost);
  }

  function addPlatforms(departures: readonly ExpandedEvent[]): void {
    departures.forEach((departure, k) => {
      link(platforms[departure.index], vertices[departure.index], 0);
      const next = departures.at(k + 1);
      if (!next || timeOf(next) > end + period) return;
      const cost = PER_SECOND * (timeOf(next) - timeOf(departure)) + STAYING_SURCHARGE;
      link(platforms[departure.index], platforms[next.index], cost);
    });
  }

  function addQueue(feeders: readonly ExpandedEvent[], departures: readonly ExpandedEvent[], least: number): void {
    departures.forEach((departure, k) => {
      link(queues[departure.index], vertices[departure.index], 0);
      const next = departures.at(k + 1);
      if (!next) return;
      link(queues[departure.index], queues[next.index], PER_CHANGING_SECOND * (timeOf(next) - timeOf(departure)));
    });
    let first = 0;
    for (const arrival of feeders) {
      while (first < departures.length && timeOf(departures[first]) < timeOf(arrival) + least) first++;
      const departure = departures.at(first);
      if (!departure) return;
      link(vertices[arrival.index], queues[departure.index], changeCost(timeOf(departure) - timeOf(arrival)));
    }
  }

  for (const [stop, departures] of departuresAt) {
    addPlatforms(departures);
    if (!createdChanges) continue;
    for (const [line, ofLine] of groupBy(departures, ({ index }) => lineOf[index])) {
      const feeders = (arrivalsAt.get(stop) ?? []).filter(({ index }) => lineOf[index] !== line);
      addQueue(feeders, ofLine, createdChanges.lower);
    }
  }

  const exits = new Map<number, number>();
  for (const [stop, arrivals] of arrivalsAt) {
    const exit = vertexAt(Infinity);
    exits.set(stop, exit);
    for (const arrival of arrivals) link(vertices[arrival.index], exit, 0);
  }
  const paths = new TimeSweep({ times, tails, heads, costs, leastRate: PER_CHANGING_SECOND });
  return { paths, platformOf: ({ index }) => platforms[index], exits };
}
