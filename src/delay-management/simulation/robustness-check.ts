import { maxOf, minOf, sumOf } from "../../core/collections";
import { fullPrecision } from "../../core/io/numbers";
import { APPENDED, type Statistic, writeStatistic } from "../../core/io/statistic";
import { type Program, program } from "../../core/program";
import type { DispositionProgram } from "../disposition-step";
import { exponentialDelays } from "./exponential-delays";
import { readSimulation, scenarioSeeds, type Scripts } from "./simulation";

const timeOf = (statistic: Statistic): number => Number(statistic.dm_time_average);

/** Compares the passengers' mean travel time without delays and under random ones. */
export function robustnessCheck(methods: Scripts<DispositionProgram>): Program {
  return program({
    configure: (config) => ({
      seeds: scenarioSeeds(config, "dm_robustness_iterations"),
      probability: config.number("dm_robustness_treeOnTrack_binomial", { min: 0, max: 1 }),
      mean: config.number("dm_robustness_treeOnTrack_beta", { min: 0 }),
    }),
    read: (dataset) => readSimulation(dataset, methods),
    async execute({ ean, evaluate }, { seeds, probability, mean }) {
      const [nominal, ...delayed] = await evaluate([
        { events: new Map(), activities: new Map() },
        ...seeds.map((seed) => exponentialDelays(ean, probability, mean, seed)),
      ]);
      return {
        tim_rob_nominal_time_avg: fullPrecision(timeOf(nominal)),
        tim_rob_delayed_avg_avg: fullPrecision(sumOf(delayed, timeOf) / delayed.length),
        tim_rob_delayed_avg_min: fullPrecision(minOf(delayed, timeOf)),
        tim_rob_delayed_avg_max: fullPrecision(maxOf(delayed, timeOf)),
      };
    },
    write: (output, statistic) => writeStatistic(output, statistic, APPENDED),
  });
}
