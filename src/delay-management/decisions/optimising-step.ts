import { IdIndex } from "../../core/collections";
import type { Config } from "../../core/config/config";
import { periodSeconds } from "../../core/config/time-model";
import { readPtn } from "../../core/files/ptn";
import { interruptible } from "../../core/interrupt";
import type { Dataset } from "../../core/io/dataset";
import type { PassengerPath, SourceDelays } from "../../core/model/delays";
import type { ExpandedEan, Timetable } from "../../core/model/ean";
import { configuredSolver } from "../../core/solver/configured";
import { readConceptOf } from "../../essentials/ean/fitting-concept";
import { readOriginals } from "../../essentials/roll-out/originals";
import { type DispositionProgram, dispositionScript } from "../disposition-step";
import { readFittingPaths } from "../read-paths";
import { eventObjective, type Objective, pathObjective } from "./objectives";
import { Optimiser } from "./optimiser";
import { Scenario } from "./scenario";

export type ObjectiveName = "DM1" | "DM2";

export const heuristicObjective = (config: Config): ObjectiveName =>
  config.choice("DM_opt_method_for_heuristic", ["DM1", "DM2"]);

/** Who misses a change waits for the next run of the departing line. */
function readEventObjective(dataset: Dataset, ean: ExpandedEan): Objective {
  const period = periodSeconds(dataset.config);
  const events = readOriginals(dataset, ean);
  const originals = new IdIndex("Periodic event", events);
  const lines = new IdIndex("Line", readConceptOf(dataset, readPtn(dataset), { events, activities: [] }));
  return eventObjective(ean, ({ head }) =>
    Math.floor(period / lines.get(originals.get(head.periodicId).line).frequency),
  );
}

/** Reads what an objective needs, and gives the optimiser for any source delays. */
export function readOptimiser(
  dataset: Dataset,
  ean: ExpandedEan,
  name: ObjectiveName,
): { optimiserFor: (delays: SourceDelays) => Optimiser; paths: readonly PassengerPath[] } {
  const paths = name === "DM1" ? readFittingPaths(dataset, ean) : [];
  const objective =
    name === "DM1" ? pathObjective(paths, periodSeconds(dataset.config)) : readEventObjective(dataset, ean);
  const solver = configuredSolver(dataset, "DM");
  return { optimiserFor: (delays) => new Optimiser(new Scenario(ean, delays), objective, solver), paths };
}

/** The entry script of a method that solves integer programs; by default under `DM_opt_method_for_heuristic`. */
export function optimisingScript(
  script: NodeJS.Module,
  method: (optimiser: Optimiser, input: { config: Config; paths: readonly PassengerPath[] }) => Promise<Timetable>,
  objective?: ObjectiveName,
): DispositionProgram {
  return dispositionScript(script, (dataset, ean) => {
    const { config } = dataset;
    const { optimiserFor, paths } = readOptimiser(dataset, ean, objective ?? heuristicObjective(config));
    return async (delays) => ({
      timetable: await interruptible(() => method(optimiserFor(delays), { config, paths })),
    });
  });
}
