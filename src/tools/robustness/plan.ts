import { groupBy, maxOf, sumOf } from "../../core/collections";
import {
  type EventType,
  type ExpandedActivity,
  type ExpandedEan,
  type ExpandedEvent,
  isOnRun,
  type PeriodicEvent,
  type Timetable,
} from "../../core/model/ean";
import type { ConceptLine } from "../../core/model/line";
import type { HeadwayPair } from "../../delay-management/operated-ean";

/** The periodic id of what exists in the expanded EAN only. */
export const NOT_PERIODIC = -1;

/** What no search changes. The events keep the times that they were read with. */
export interface Service {
  readonly events: readonly ExpandedEvent[];
  readonly drivesAndWaits: readonly ExpandedActivity[];
  readonly givenChanges: readonly ExpandedActivity[];
  readonly headways: readonly HeadwayPair[];
  /** The line id of each event, by index. */
  readonly lineOf: readonly number[];
  readonly periodicEvents: readonly PeriodicEvent[];
  readonly concept: readonly ConceptLine[];
}

/** A timetable with its vehicle schedule. */
export interface Schedule {
  readonly service: Service;
  readonly times: Timetable;
  readonly turnarounds: readonly ExpandedActivity[];
}

/** Passengers who travel together. */
export interface Group {
  readonly passengers: number;
  readonly departure: ExpandedEvent;
  readonly arrival: ExpandedEvent;
  readonly changes: number;
}

export interface Routing {
  readonly groups: readonly Group[];
  /** All drives and waits and the used changes, with the passengers of the groups. */
  readonly activities: readonly ExpandedActivity[];
}

export interface Plan extends Schedule {
  readonly routing: Routing;
}

export function durationAt({ tail, head }: ExpandedActivity, times: Timetable): number {
  return times[head.index] - times[tail.index];
}

export function slackAt(activity: ExpandedActivity, times: Timetable): number {
  return durationAt(activity, times) - activity.lower;
}

/** The longest that a drive or wait may become. One that was given more than its upper bound may keep that. */
export function longestDuration({ tail, head, upper }: ExpandedActivity): number {
  return Math.max(upper, head.time - tail.time);
}

/** The events of a type at each stop, by stop id and in the order of time. */
export function eventsByStop({ service, times }: Schedule, type: EventType): Map<number, ExpandedEvent[]> {
  const events = service.events.filter((event) => event.type === type);
  return groupBy(
    events.sort((a, b) => times[a.index] - times[b.index]),
    (event) => event.stop,
  );
}

export function passengersOf({ groups }: Routing): number {
  return sumOf(groups, (group) => group.passengers);
}

/** In seconds, from boarding to arrival, with a penalty for each change. */
export function travelTime({ departure, arrival, changes }: Group, times: Timetable, changePenalty: number): number {
  return times[arrival.index] - times[departure.index] + changes * changePenalty;
}

/** Each pair as the two activities that the EAN has for it. */
export function headwayActivities({ headways }: Service): ExpandedActivity[] {
  return headways.flatMap(({ planned, swapped }) => [planned, swapped]);
}

/** The arrivals with which a vehicle ends its day. */
export function lastArrivals({ service, turnarounds }: Schedule): ExpandedEvent[] {
  const continues = new Uint8Array(service.events.length);
  for (const activities of [service.drivesAndWaits, turnarounds]) {
    for (const { tail } of activities) continues[tail.index] = 1;
  }
  return service.events.filter((event) => !continues[event.index]);
}

export function fleetSize(schedule: Schedule): number {
  return lastArrivals(schedule).length;
}

/** The activities with their events at other times. */
export function retimed({ events, activities }: ExpandedEan, times: Timetable): ExpandedEan {
  const moved = events.map((event) => ({ ...event, time: times[event.index] }));
  return {
    events: moved,
    activities: activities.map((link) => ({ ...link, tail: moved[link.tail.index], head: moved[link.head.index] })),
  };
}

/** The plan as it is written. Drives, waits and headways keep their ids, so that delay files fit it too. */
export function eanOf({ service, times, turnarounds, routing }: Plan): ExpandedEan {
  const kept = [...routing.activities.filter(isOnRun), ...headwayActivities(service)];
  const lastId = maxOf(kept, (activity) => activity.id);
  const added = [...routing.activities.filter((activity) => !isOnRun(activity)), ...turnarounds];
  const activities = [...kept, ...added.map((activity, k) => ({ ...activity, id: lastId + k + 1 }))].map((activity) =>
    activity.type === "headway"
      ? activity
      : { ...activity, upper: Math.max(activity.upper, durationAt(activity, times)) },
  );
  const ean = retimed({ events: service.events, activities }, times);
  for (const event of ean.events) event.passengers = 0;
  for (const { arrival, passengers } of routing.groups) ean.events[arrival.index].passengers += passengers;
  return ean;
}
