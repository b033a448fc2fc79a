import { changePenaltyOf, periodOf } from "../../../core/config/time-model";
import { readOd } from "../../../core/files/od";
import { readPeriodicEan, readPeriodicTimetable, unbufferedActivitiesFile } from "../../../core/files/periodic-ean";
import { FIVE_DECIMALS, writeStatistic } from "../../../core/io/statistic";
import { durationOf, type PeriodicActivity } from "../../../core/model/ean";
import { entryScript } from "../../../core/program";
import { configuredSolver } from "../../../core/solver/configured";
import { evaluateCapacitated } from "./capacitated";

export default entryScript(module, {
  configure: (config) => ({
    period: periodOf(config),
    capacity: config.positive("gen_passengers_per_vehicle"),
    changePenalty: changePenaltyOf(config),
    pooling: config.boolean("tim_cap_eval_accumulate_on_links")
      ? { directed: !config.boolean("ptn_is_undirected") }
      : undefined,
    timetabled: config.boolean("tim_cap_eval_tt"),
    integer: config.boolean("tim_cap_eval_integer_flow"),
  }),
  read(dataset, { period, timetabled, integer }) {
    const ean = readPeriodicEan(dataset, unbufferedActivitiesFile);
    const timetable = timetabled && readPeriodicTimetable(dataset, ean);
    return {
      ean,
      od: readOd(dataset),
      duration: (activity: PeriodicActivity) => (timetable ? durationOf(activity, timetable, period) : activity.lower),
      integerSolver: integer ? configuredSolver(dataset, "tim_cap_eval") : undefined,
    };
  },
  execute: evaluateCapacitated,
  write: (output, statistic) => writeStatistic(output, statistic, FIVE_DECIMALS),
});
