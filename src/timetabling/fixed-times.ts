import { mod } from "../core/arithmetic";
import { IdIndex } from "../core/collections";
import { errors } from "../core/errors";
import { fixedTimesFile } from "../core/files/restrictions";
import type { Dataset } from "../core/io/dataset";
import { log } from "../core/log";
import type { PeriodicActivity, PeriodicEan, PeriodicEvent, Timetable } from "../core/model/ean";

/** The times of the period at which an event may take place. It may reach into the next period. */
export interface TimeWindow {
  readonly event: PeriodicEvent;
  readonly lower: number;
  readonly upper: number;
}

export function readTimeWindows(dataset: Dataset, ean: PeriodicEan): TimeWindow[] {
  const events = new IdIndex("Event", ean.events);
  return dataset.read(fixedTimesFile, ({ event, lower, upper }) => {
    if (upper < lower) {
      throw errors
        .invalidInput(`The window of event ${event} ends at ${upper}, before it begins at ${lower}.`)
        .explained("For a window across the end of the period, add the period to its upper bound.");
    }
    return { event: events.get(event), lower, upper };
  });
}

/**
 * Fixed times are facts, such as another operator's timetable: between two events that are pinned to one time each,
 * every activity but a change takes the duration that results. Returns the same EAN if no bound changes.
 */
export function withPinnedDurations(ean: PeriodicEan, windows: readonly TimeWindow[], period: number): PeriodicEan {
  const pinned = new Map(windows.filter(({ lower, upper }) => lower === upper).map((pin) => [pin.event, pin.lower]));
  const activities = ean.activities.map((activity) => {
    const { id, type, lower, upper } = activity;
    const [from, to] = [pinned.get(activity.tail), pinned.get(activity.head)];
    if (type === "change" || from === undefined || to === undefined) return activity;
    const withinBounds = Math.ceil(lower) + mod(to - from - Math.ceil(lower), period);
    const duration = withinBounds <= upper ? withinBounds : mod(to - from, period);
    if (withinBounds > upper) {
      log.warn(
        `The fixed times make ${type} activity ${id} last ${duration}, replacing its bounds [${lower}, ${upper}]`,
      );
    }
    return lower === duration && upper === duration ? activity : { ...activity, lower: duration, upper: duration };
  });
  return activities.every((activity, k) => activity === ean.activities[k]) ? ean : { events: ean.events, activities };
}

const NO_ID = -1;

/** Appends an anchor event, which stands for time 0 and belongs to no stop or line, and a sync activity per window. */
export function anchored(ean: PeriodicEan, windows: readonly TimeWindow[]): PeriodicEan {
  const place = { stop: NO_ID, line: NO_ID, direction: ">", repetition: 1 } as const;
  const anchor: PeriodicEvent = { id: NO_ID, index: ean.events.length, type: "departure", passengers: 0, ...place };
  const ties = windows.map(({ event, lower, upper }): PeriodicActivity => {
    return { id: NO_ID, type: "sync", tail: anchor, head: event, lower, upper, passengers: 0 };
  });
  return { events: [...ean.events, anchor], activities: [...ean.activities, ...ties] };
}

/** Whether the activity stands for a fixed time. */
export function isTimeWindow({ id, tail }: PeriodicActivity): boolean {
  return id === NO_ID && tail.id === NO_ID;
}

/** Turns a timetable of an anchored EAN so that the anchor is at 0, and leaves the anchor out. */
export function withoutAnchor(timetable: Timetable, period: number): Timetable {
  const zero = timetable[timetable.length - 1];
  return timetable.slice(0, -1).map((time) => mod(time - zero, period));
}
