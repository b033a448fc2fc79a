// What the models take over from the dataset's plan.
import { mod } from "../core/arithmetic";
import { periodOf } from "../core/config/time-model";
import { readPeriodicEan, readPeriodicTimetable, unbufferedActivitiesFile } from "../core/files/periodic-ean";
import { readPtn } from "../core/files/ptn";
import type { Dataset } from "../core/io/dataset";
import type { PeriodicEan, Timetable } from "../core/model/ean";
import type { ConceptLine } from "../core/model/line";
import type { Ptn } from "../core/model/ptn";
import { readConceptOf } from "../essentials/ean/fitting-concept";

export interface GivenLines {
  readonly ptn: Ptn;
  readonly concept: readonly ConceptLine[];
  /** The timetable keeps the buffers, if there are any. */
  readonly ean: PeriodicEan;
  /** It is rolled out without them, so that late vehicles can use them up. */
  readonly unbuffered: PeriodicEan;
}

export function readGivenLines(dataset: Dataset): GivenLines {
  const ptn = readPtn(dataset);
  const ean = readPeriodicEan(dataset);
  const concept = readConceptOf(dataset, ptn, ean);
  const isBuffered = dataset.config.boolean("use_buffered_activities");
  return { ptn, concept, ean, unbuffered: isBuffered ? readPeriodicEan(dataset, unbufferedActivitiesFile) : ean };
}

/** The dataset's timetable, counted from the time unit `begin`. */
export function existingTimetable(dataset: Dataset, ean: PeriodicEan, begin: number): Timetable {
  const period = periodOf(dataset.config);
  return readPeriodicTimetable(dataset, ean).map((time) => mod(time - begin, period));
}

export function startingTimetable(dataset: Dataset, ean: PeriodicEan, begin = 0): Timetable | undefined {
  return dataset.config.boolean("int_set_starting_timetable") ? existingTimetable(dataset, ean, begin) : undefined;
}
