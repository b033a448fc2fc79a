import { periodOf } from "../../core/config/time-model";
import { readPeriodicEan, writePeriodicTimetable } from "../../core/files/periodic-ean";
import { entryScript } from "../../core/program";
import { feasibleOrFail } from "../timetable-check";
import { match } from "./match";

export default entryScript(module, {
  configure: periodOf,
  read: (dataset) => readPeriodicEan(dataset),
  execute: (ean, period) => feasibleOrFail("MATCH", ean, period, match(ean, period)),
  write: (output, timetable, ean) => writePeriodicTimetable(output, ean, timetable),
});
