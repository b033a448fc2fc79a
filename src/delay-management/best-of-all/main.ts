import { periodSeconds } from "../../core/config/time-model";
import { interruptible } from "../../core/interrupt";
import type { Output } from "../../core/io/output";
import { UNROUNDED, writeStatistic } from "../../core/io/statistic";
import { log } from "../../core/log";
import type { Timetable } from "../../core/model/ean";
import { heuristicObjective, readOptimiser } from "../decisions/optimising-step";
import { dispositionScript } from "../disposition-step";
import { reportedDelay } from "../evaluation/evaluate";
import { bestOfAll } from "./best-of-all";

export default dispositionScript(module, (dataset, ean) => {
  const { config } = dataset;
  const [objective, period] = [heuristicObjective(config), periodSeconds(config)];
  const writesObjectives = config.boolean("DM_best_of_all_write_objectives");
  const { optimiserFor } = readOptimiser(dataset, ean, objective);
  return async (delays) => {
    const optimiser = optimiserFor(delays);
    const valueOf = (times: Timetable): number =>
      objective === "DM1" ? optimiser.objective.valueOf(times) : reportedDelay(ean, times, period);
    const { best, candidates } = await interruptible(() => bestOfAll(optimiser, valueOf));
    log.info(`The best method is ${best.method}, with dm_obj_${objective.toLowerCase()} ${best.value}`);
    const values = Object.fromEntries(candidates.map(({ method, value }) => [`dm_${method}_objective`, value]));
    const report = (output: Output): void =>
      writeStatistic(
        output,
        { ...values, dm_best_method: best.method },
        UNROUNDED,
        "filename_dm_best_of_all_objectives",
      );
    return { timetable: best.timetable, report: writesObjectives ? report : undefined };
  };
});
