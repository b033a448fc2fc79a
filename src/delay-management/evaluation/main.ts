import { periodOf, secondsConverter } from "../../core/config/time-model";
import { readTimes } from "../../core/files/ean-rows";
import { dispositionTimetableFile } from "../../core/files/expanded-ean";
import { readTotalDemand } from "../../core/files/od";
import { APPENDED, writeStatistic } from "../../core/io/statistic";
import { entryScript } from "../../core/program";
import { readOperatedEan } from "../operated-ean";
import { evaluateDisposition } from "./evaluate";

export default entryScript(module, {
  configure: (config) => secondsConverter(config)(periodOf(config)),
  read(dataset, period) {
    const ean = readOperatedEan(dataset);
    const disposition = readTimes(dataset, dispositionTimetableFile, ean.events);
    return { ean, disposition, period, passengers: readTotalDemand(dataset) };
  },
  execute: evaluateDisposition,
  write: (output, statistic) => writeStatistic(output, statistic, APPENDED),
});
