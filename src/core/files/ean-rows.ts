// What the periodic and the expanded EAN files share.
import { IdIndex } from "../collections";
import { errors } from "../errors";
import { integer } from "../io/columns";
import type { Dataset } from "../io/dataset";
import type { Output } from "../io/output";
import type { Table } from "../io/table";
import {
  ACTIVITY_TYPES,
  type ActivityType,
  type EanEvent,
  EVENT_TYPES,
  type EventType,
  type Timetable,
} from "../model/ean";

export function eventTypeOf({ id, type }: { id: number; type: string }): EventType {
  const known = EVENT_TYPES[(EVENT_TYPES as readonly string[]).indexOf(type)];
  if (!known) throw errors.eventType(type, id);
  return known;
}

export function activityTypeOf({ id, type }: { id: number; type: string }): ActivityType {
  // LinTim 2021 has a name of its own for the turnarounds of a vehicle schedule.
  if (type === "fixed-turnaround") return "turnaround";
  const known = ACTIVITY_TYPES[(ACTIVITY_TYPES as readonly string[]).indexOf(type)];
  if (!known) throw errors.activityType(type, id);
  return known;
}

/** An end of an activity. */
export function eventOf<Event extends EanEvent>(events: IdIndex<Event>, id: number, activity: number): Event {
  const event = events.find(id);
  if (!event) throw errors.missingEndpoint(activity, id);
  return event;
}

export const timetableColumns = { event: integer, time: integer };
export type TimetableFile = Table<{ event: number; time: number }>;

/** Reads a time for every event, and for no other. */
export function readTimes(dataset: Dataset, format: TimetableFile, events: readonly EanEvent[]): Timetable {
  const byId = new IdIndex("Event", events);
  const timetable = new Int32Array(events.length);
  const given = new Uint8Array(events.length);
  const advice = format.madeBy ? `: run \`make ${format.madeBy}\` again` : "";
  const stale = `The timetable belongs to another EAN${advice}.`;
  dataset.scan(format, ({ event: id, time }) => {
    const event = byId.find(id);
    if (!event) throw errors.indexNotFound("Event", id).explained(stale);
    if (given[event.index]++) throw errors.invalidInput(`Event ${id} is listed twice.`);
    timetable[event.index] = time;
  });
  const missing = events.find((event) => !given[event.index]);
  if (missing)
    throw errors.invalidInput(`Event ${missing.id} has no time. ${stale}`).at({ file: dataset.fileOf(format) });
  return timetable;
}

export function writeTimes(output: Output, format: TimetableFile, events: readonly EanEvent[], times: Timetable): void {
  const rows = events.map((event) => ({ event: event.id, time: times[event.index] }));
  output.table(
    format,
    rows.sort((a, b) => a.event - b.event),
  );
}
