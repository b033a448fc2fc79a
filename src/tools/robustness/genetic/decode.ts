// From an individual's slacks to its timetable and vehicle schedule.
import { Digraph } from "../../../core/graph/digraph";
import { isOnRun, type Timetable } from "../../../core/model/ean";
import { tripsOf } from "../../../essentials/trips/trips/trips";
import { withCirculations } from "../../../vehicle-scheduling/add-circulations/add-circulations";
import type { Fleet } from "../../../vehicle-scheduling/fleet";
import { cheapestSchedule } from "../../../vehicle-scheduling/ip/ip";
import { longestDuration, type Plan, retimed, type Schedule } from "../plan";

/** Slacks that have not settled after so many sweeps are taken to contradict the upper bounds. */
const MOST_SWEEPS = 100;

/**
 * The earliest times that give each routed activity its slack and keep the order of trains; missing if there are none
 * within the upper bounds. No trip starts earlier than in the plan, which would undo its turnarounds.
 */
export function earliestTimes(
  { service, routing, times: old }: Plan,
  slacks: Int32Array,
  keepUpperBounds: boolean,
): Timetable | undefined {
  const activities = [...routing.activities, ...service.headways.map((pair) => pair.planned)];
  const graph = Digraph.of(service.events.length, activities);
  const arcs = graph.topologicalOrder().flatMap((event) => [...graph.arcsFrom(event)]);
  const longest = activities.map((link) => (keepUpperBounds && isOnRun(link) ? longestDuration(link) : Infinity));
  const shortest = activities.map(({ lower }, arc) => Math.min(lower + (slacks.at(arc) ?? 0), longest[arc]));
  const times = old.slice();
  for (const { head } of service.drivesAndWaits) times[head.index] = 0;

  const { tail, head } = graph;
  const backwards = arcs.toReversed();
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    for (const arc of arcs) times[head[arc]] = Math.max(times[head[arc]], times[tail[arc]] + shortest[arc]);
    let settled = true;
    for (const arc of backwards) {
      if (times[head[arc]] - times[tail[arc]] <= longest[arc]) continue;
      times[tail[arc]] = times[head[arc]] - longest[arc];
      settled = false;
    }
    if (settled) return times;
  }
  return undefined;
}

/** The same timetable with the turnarounds of its cheapest vehicle schedule. */
export function withVehicles<S extends Schedule>(schedule: S, fleet: Fleet): S {
  const { events, drivesAndWaits, periodicEvents } = schedule.service;
  const runs = retimed({ events, activities: drivesAndWaits }, schedule.times);
  const { ean } = withCirculations(runs, cheapestSchedule(tripsOf(runs, periodicEvents), fleet), fleet);
  const turnarounds = ean.activities
    .filter(({ type }) => type === "turnaround")
    .map((turn) => ({ ...turn, tail: events[turn.tail.index], head: events[turn.head.index] }));
  return { ...schedule, turnarounds };
}
