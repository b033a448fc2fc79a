import { periodOf } from "../../core/config/time-model";
import { odFile, readOd } from "../../core/files/od";
import { readPeriodicEan, readPeriodicTimetable, unbufferedActivitiesFile } from "../../core/files/periodic-ean";
import { TWO_DECIMALS, writeStatistic } from "../../core/io/statistic";
import { entryScript } from "../../core/program";
import { evaluateTimetable } from "./evaluate";

export default entryScript(module, {
  configure: periodOf,
  read(dataset, period) {
    const ean = readPeriodicEan(dataset, unbufferedActivitiesFile);
    const timetable = readPeriodicTimetable(dataset, ean);
    if (!dataset.has(odFile)) return { ean, timetable, period };
    const changePenalty = dataset.config.number("ean_change_penalty", { min: 0 });
    return { ean, timetable, period, demand: { od: readOd(dataset), changePenalty } };
  },
  execute: evaluateTimetable,
  write: (output, statistic) => writeStatistic(output, statistic, TWO_DECIMALS),
});
