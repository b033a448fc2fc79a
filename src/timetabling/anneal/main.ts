import { mod } from "../../core/arithmetic";
import { periodOf } from "../../core/config/time-model";
import { readPeriodicEan, readPeriodicTimetable, writePeriodicTimetable } from "../../core/files/periodic-ean";
import { fiveDecimals } from "../../core/io/numbers";
import { log } from "../../core/log";
import { entryScript } from "../../core/program";
import { pespOfEan, weightedSlack } from "../pesp";
import { feasibleOrFail } from "../timetable-check";
import { anneal } from "./anneal";
import { annealOptions } from "./options";

export default entryScript(module, {
  configure: (config) => ({
    period: periodOf(config),
    useOld: config.boolean("tim_use_old_solution"),
    options: annealOptions(config),
  }),
  read(dataset, { useOld, period }) {
    const ean = readPeriodicEan(dataset);
    return { ean, start: useOld ? readPeriodicTimetable(dataset, ean).map((time) => mod(time, period)) : undefined };
  },
  async execute({ ean, start }, { period, options }) {
    const pesp = pespOfEan(ean, period);
    const timetable = feasibleOrFail("anneal", ean, period, await anneal(pesp, { ...options, start }));
    log.info(`Timetable with weighted slack ${fiveDecimals(weightedSlack(pesp, timetable))}`);
    return timetable;
  },
  write: (output, timetable, { ean }) => writePeriodicTimetable(output, ean, timetable),
});
