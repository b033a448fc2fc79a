import { activityDelaysFile, eventDelaysFile, writeDelays } from "../../core/files/delays";
import { errors } from "../../core/errors";
import type { Dataset } from "../../core/io/dataset";
import { Output } from "../../core/io/output";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedEan } from "../../core/model/ean";
import { type Program, program } from "../../core/program";
import type { GeneratorProgram } from "../delays/delay-step";
import type { DispositionProgram } from "../disposition-step";
import { readFittingDelays } from "../read-delays";
import { chosenScript, readSimulation, scenarioSeeds, type Scripts } from "./simulation";

const RESULTS_FILE = "delay-management/dm-batch-eval.csv";

/** The dataset with the delay files of one scenario in place of its own. */
function scenarioDataset(dataset: Dataset, scenario: number): Dataset {
  const folder = `delay-management/batch-eval/${dataset.config.string("DM_batch_delays_comment")}`;
  return dataset.with({
    [eventDelaysFile.fileKey]: `${folder}/Delays-Events-${scenario + 1}.giv`,
    [activityDelaysFile.fileKey]: `${folder}/Delays-Activities-${scenario + 1}.giv`,
  });
}

function readKeptDelays(dataset: Dataset, ean: ExpandedEan): SourceDelays {
  const anew = "dm-disposition-timetable-batch-evaluate DM_reuse_batch_delays=false";
  if (dataset.has(activityDelaysFile)) return readFittingDelays(dataset, ean, anew);
  throw errors.fileNotFound(dataset.fileOf(activityDelaysFile)).explained("Run once without DM_reuse_batch_delays.");
}

/** Evaluates many scenarios of `delays_generator`, and keeps them so that another method can meet the same. */
export function batchEvaluation(generators: Scripts<GeneratorProgram>, methods: Scripts<DispositionProgram>): Program {
  return program({
    configure: (config) => ({
      seeds: scenarioSeeds(config, "plot_delays_number_of_simulations"),
      reuse: config.boolean("DM_reuse_batch_delays"),
    }),
    async read(dataset, { seeds, reuse }) {
      const { ean, evaluate } = await readSimulation(dataset, methods);
      const scenarios = reuse
        ? seeds.map((_, k) => readKeptDelays(scenarioDataset(dataset, k), ean))
        : seeds.map((await chosenScript(dataset.config, generators)).prepare(dataset, ean));
      return { scenarios, evaluate };
    },
    execute: ({ scenarios, evaluate }) => evaluate(scenarios),
    async write(output, statistics, { scenarios }, { reuse }) {
      const rows = statistics.map((statistic, k) => [k + 1, ...Object.values(statistic)]);
      output.file(
        RESULTS_FILE,
        [["# run", ...Object.keys(statistics[0])], ...rows].map((row) => `${row.join("; ")}\n`).join(""),
      );
      for (const [k, delays] of reuse ? [] : scenarios.entries()) {
        await Output.transaction(scenarioDataset(output.dataset, k), (kept) => writeDelays(kept, delays));
      }
    },
  });
}
