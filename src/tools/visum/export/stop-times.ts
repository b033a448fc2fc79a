import { IdIndex } from "../../../core/collections";
import { integer, text } from "../../../core/io/columns";
import { type RowOf, table } from "../../../core/io/table";
import { callsOf } from "../../../core/model/calls";
import { runsOf, type Timetable } from "../../../core/model/ean";
import type { Plan } from "../plan";

export const visumTimetableFile = table({
  fileKey: "default_timetable_visum_file",
  columns: {
    line: integer,
    code: text,
    direction: text,
    order: integer,
    stop: integer,
    frequency: integer,
    arrival: integer,
    departure: integer,
    repetition: integer,
  },
});

/** One row for each stop of each run, by line, direction and repetition. */
export function stopTimesOf({ concept, ean }: Plan, timetable: Timetable): RowOf<typeof visumTimetableFile>[] {
  const lines = new IdIndex("Line", concept);
  const runs = runsOf(ean).map((run) => run.events);
  runs.sort(
    ([a], [b]) =>
      a.line - b.line || Number(a.direction === "<") - Number(b.direction === "<") || a.repetition - b.repetition,
  );
  return runs.flatMap((events) => {
    const { line, direction, repetition } = events[0];
    const { frequency } = lines.get(line);
    const code = `${line}${direction === ">" ? "H" : "R"}`;
    return callsOf(events).map(({ arrival, departure }, k) => ({
      line,
      code,
      direction,
      order: k + 1,
      stop: arrival.stop,
      frequency,
      arrival: timetable[arrival.index],
      departure: timetable[departure.index],
      repetition,
    }));
  });
}
