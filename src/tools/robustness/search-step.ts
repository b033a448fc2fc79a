import { sumOf } from "../../core/collections";
import { expandedActivitiesFile, expandedEventsFile, writeExpandedActivities } from "../../core/files/expanded-ean";
import { readOd } from "../../core/files/od";
import { readPtn } from "../../core/files/ptn";
import { interrupted, interruptible, shouldStop } from "../../core/interrupt";
import type { Dataset } from "../../core/io/dataset";
import { twoDecimals } from "../../core/io/numbers";
import { log } from "../../core/log";
import type { Ptn } from "../../core/model/ptn";
import { entryScript, type Program } from "../../core/program";
import { DebugOutput } from "./debug-output";
import { planParameters } from "./input";
import { keyFeatures } from "./key-features/key-features";
import { configuredOracle } from "./oracles/configured";
import type { Oracle } from "./oracles/oracle";
import {
  durationAt,
  eanOf,
  fleetSize,
  longestDuration,
  passengersOf,
  type Plan,
  type Schedule,
  travelTime,
} from "./plan";
import { rerouted, routed } from "./routing/routing";
import type { Progress, RatedPlan, Search } from "./search";

interface Algorithm {
  /** Where it starts. The result is compared with the first. */
  readonly schedules: readonly Schedule[];
  readonly run: (starts: readonly RatedPlan[], search: Search) => AsyncIterable<Progress>;
  readonly hasPopulation?: boolean;
}

const robustEventsFile = { ...expandedEventsFile, fileKey: "filename_robustified_events_file" };
const robustActivitiesFile = { ...expandedActivitiesFile, fileKey: "filename_robustified_activities_file" };

async function rated(plan: Plan, oracle: Oracle, changePenalty: number): Promise<RatedPlan> {
  const { routing, times } = plan;
  const outputs = await oracle.predict(plan);
  const seconds = sumOf(routing.groups, (group) => group.passengers * travelTime(group, times, changePenalty));
  return {
    ...plan,
    outputs,
    prediction: sumOf(outputs, (output) => output) / outputs.length,
    travelTime: seconds / 60 / passengersOf(routing),
  };
}

function summary(plan: RatedPlan): string {
  const prediction = Number(plan.prediction.toPrecision(5));
  return `prediction ${prediction}, travel time ${twoDecimals(plan.travelTime)} min, ${fleetSize(plan)} vehicles`;
}

function logResult(best: RatedPlan, start: RatedPlan): void {
  log.info(`Start: ${summary(start)}`);
  log.info(`Result: ${summary(best)}`);
  if (best === start) log.warn("Found no plan that is more robust than the start");
  const stretched = best.service.drivesAndWaits.filter((link) => durationAt(link, best.times) > longestDuration(link));
  if (stretched.length > 0) log.warn(`The upper bounds of ${stretched.length} drives and waits were raised`);
}

/** Runs a search to its end, or until the user stops it. */
async function bestOf(run: AsyncIterable<Progress>, start: RatedPlan, debug?: DebugOutput): Promise<RatedPlan> {
  let best = start;
  try {
    for await (const progress of run) {
      best = progress.best;
      log.info(`Iteration ${progress.iteration}: ${summary(progress.plans[0])}`);
      await debug?.write(progress);
    }
  } catch (error) {
    // The same Ctrl-C may have ended the prediction service.
    if (!interrupted()) throw error;
  }
  return best;
}

/** The entry script of a search for a robust plan. */
export function searchScript(
  script: NodeJS.Module,
  prepare: (dataset: Dataset, ptn: Ptn) => Promise<Algorithm>,
): Program {
  return entryScript(script, {
    configure: (config) => ({
      ...planParameters(config),
      iterations: config.integer("rob_max_iteration", { min: 1 }),
      rerouteInterval: config.integer("rob_reroute_interval", { min: 1 }),
      keepUpperBounds: config.boolean("rob_keep_upper_bounds"),
      writesEveryPlan: config.boolean("rob_output_every_solution"),
    }),
    async read(dataset, parameters) {
      const ptn = readPtn(dataset);
      const featuresOf = (plan: Plan): number[] => keyFeatures(plan, ptn, parameters);
      const algorithm = await prepare(dataset, ptn);
      return {
        algorithm,
        od: readOd(dataset, ptn),
        oracle: await configuredOracle(dataset, featuresOf),
        debug: parameters.writesEveryPlan ? new DebugOutput(dataset, featuresOf, !!algorithm.hasPopulation) : undefined,
      };
    },
    async execute({ algorithm, od, oracle, debug }, parameters) {
      log.info(`The oracle is ${oracle.name}`);
      if (debug) log.info(`Every plan is written to ${debug.folder}`);
      const search: Search = {
        ...parameters,
        rate: (plan) => rated(plan, oracle, parameters.changePenalty),
        reroute: (plan) => rerouted(plan, od, parameters),
        shouldStop,
      };
      const starts: RatedPlan[] = [];
      for (const schedule of algorithm.schedules) starts.push(await search.rate(routed(schedule, od, parameters)));
      const best = await interruptible(() => bestOf(algorithm.run(starts, search), starts[0], debug));
      logResult(best, starts[0]);
      return eanOf(best);
    },
    write(output, { events, activities }) {
      output.table(robustEventsFile, events);
      writeExpandedActivities(output, activities, robustActivitiesFile);
    },
  });
}
