import { readFeasibleTimetable } from "../../../core/files/periodic-ean";
import { entryScript } from "../../../core/program";
import { readPlan } from "../plan";
import { stopTimesOf, visumTimetableFile } from "./stop-times";

export default entryScript(module, {
  configure: (config) => config.string("timetable_header_visum").replace(/; */g, "; "),
  read(dataset) {
    const plan = readPlan(dataset);
    return { plan, timetable: readFeasibleTimetable(dataset, plan.ean) };
  },
  execute: ({ plan, timetable }) => stopTimesOf(plan, timetable),
  write: (output, rows, _, header) => output.table({ ...visumTimetableFile, header }, rows),
});
