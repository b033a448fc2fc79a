import { errors } from "../core/errors";
import { poolCostsFile, poolFile } from "../core/files/lines";
import { loadsFile } from "../core/files/ptn";
import { interrupted } from "../core/interrupt";
import type { Dataset } from "../core/io/dataset";
import { readStatistic } from "../core/io/statistic";
import { log } from "../core/log";
import type { Program } from "../core/program";

const CHAIN = [
  "lc-line-concept",
  "lc-line-concept-evaluate",
  "ean",
  "tim-timetable",
  "ean-reroute-passengers",
  "tim-timetable-evaluate",
  "ro-rollout",
  "ro-trips",
  "vs-vehicle-schedules",
  "vs-vehicle-schedules-evaluate",
  "report",
];

/** The verdict that each evaluation must reach for the plan to go on. */
const VERDICTS: Readonly<Record<string, string>> = {
  "lc-line-concept-evaluate": "lc_feasible",
  "tim-timetable-evaluate": "tim_feasible",
  "vs-vehicle-schedules-evaluate": "vs_feasible",
};

function stepsFor(dataset: Dataset): string[] {
  const routesPassengers = /^anneal[_-]routing$/i.test(dataset.config.string("tim_model"));
  return [
    ...(dataset.has(loadsFile) ? [] : ["ptn-regenerate-load"]),
    ...(dataset.has(poolFile) && dataset.has(poolCostsFile)
      ? []
      : [dataset.has(poolFile) ? "lpool-line-pool-cost" : "lpool-line-pool"]),
    // A timetable that was made with its own routing needs weights to match.
    ...CHAIN.filter((target) => target !== "ean-reroute-passengers" || routesPassengers),
  ];
}

function summary(dataset: Dataset): string {
  const { config } = dataset;
  const statistic = readStatistic(dataset);
  const figure = (key: string): number => Number(statistic.get(key));
  const lines = figure("lc_prop_directed_lines") / (config.boolean("ptn_is_undirected") ? 2 : 1);
  const minutes = figure("tim_perceived_time_average") / config.positive("time_units_per_minute");
  return [
    `\nPlan for ${config.string("ptn_name")}`,
    `  Lines                  ${lines}`,
    `  Line cost              ${figure("lc_cost")}`,
    `  Perceived travel time  ${minutes.toFixed(2)} min per passenger`,
    `  Vehicles               ${figure("vs_vehicles")}`,
    `All figures: ${config.string("default_statistic_file")}`,
    `Report: ${dataset.resolve(config.string("filename_report_file"))}`,
  ].join("\n");
}

/** The chain from whatever the dataset has to an evaluated vehicle schedule and its report. */
export function planProgram(runTarget: (name: string, dataset: Dataset) => Promise<void>): Program {
  return {
    async run(opened) {
      // Vehicles can only be scheduled for whole trips.
      const dataset = opened.with({ rollout_whole_trips: true });
      log.phaseLevel = "DEBUG";
      for (const target of stepsFor(dataset)) {
        if (interrupted()) throw errors.noOutput("plan").explained(`It was interrupted before ${target}.`);
        log.info(`Running ${target}`);
        // Steps leave state in the config for the next.
        await runTarget(target, dataset.reopen());
        if (target in VERDICTS && readStatistic(dataset).get(VERDICTS[target]) !== "true") {
          throw errors.noOutput("plan").explained(`${target} finds ${VERDICTS[target]} false.`);
        }
      }
      log.print(summary(dataset));
    },
  };
}
