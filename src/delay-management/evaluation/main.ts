import { periodSeconds } from "../../core/config/time-model";
import { refuseMisfits } from "../../core/consistency";
import { readTimes } from "../../core/files/ean-rows";
import { dispositionTimetableFile } from "../../core/files/expanded-ean";
import { readTotalDemand } from "../../core/files/od";
import { APPENDED, writeStatistic } from "../../core/io/statistic";
import { dispositionMisfits } from "../../core/operation-misfits";
import { entryScript } from "../../core/program";
import { readOperatedEan } from "../operated-ean";
import { evaluateDisposition } from "./evaluate";

export default entryScript(module, {
  configure: (config) => periodSeconds(config),
  async read(dataset, period) {
    const ean = readOperatedEan(dataset);
    const disposition = readTimes(dataset, dispositionTimetableFile, ean.events);
    const misfits = dispositionMisfits(ean, disposition);
    refuseMisfits(misfits, dataset.fileOf(dispositionTimetableFile), "dm-disposition-timetable");
    const evaluated = { ean, disposition, period, passengers: readTotalDemand(dataset) };
    const isExtended = dataset.config.boolean("DM_eval_extended");
    return {
      evaluated,
      extend: isExtended ? (await import("./extended")).extendedOption(dataset, evaluated) : undefined,
    };
  },
  execute: ({ evaluated, extend }) => ({ statistic: evaluateDisposition(evaluated), extended: extend?.() }),
  write(output, { statistic, extended }) {
    writeStatistic(output, { ...statistic, ...extended?.statistic }, APPENDED);
    extended?.write(output);
  },
});
