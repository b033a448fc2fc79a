import type { Config } from "../../core/config/config";
import { writeDelays } from "../../core/files/delays";
import type { Dataset } from "../../core/io/dataset";
import type { Output } from "../../core/io/output";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedEan } from "../../core/model/ean";
import { entryScript, type Program } from "../../core/program";
import { readOperatedEan } from "../operated-ean";
import { readFittingDelays } from "../read-delays";
import type { DelayParameters } from "./draws";

/** A generator with its settings and inputs: the delays that a seed gives. It touches no files. */
export type Generator = (seed: number) => SourceDelays;

export interface GeneratorProgram extends Program {
  prepare(dataset: Dataset, ean: ExpandedEan): Generator;
}

function parametersOf(config: Config): DelayParameters {
  const earliest = config.integer("delays_min_time", { min: config.integer("DM_earliest_time") });
  const minDelay = config.integer("delays_min_delay", { min: 0 });
  return {
    seed: config.integer("delays_seed"),
    earliest,
    latest: config.integer("delays_max_time", { min: earliest, max: config.integer("DM_latest_time") }),
    onEvents: config.boolean("delays_events"),
    onDrives: config.boolean("delays_activities"),
    count: config.integer("delays_count", { min: 0 }),
    countIsAbsolute: config.boolean("delays_count_is_absolute"),
    minDelay,
    maxDelay: config.integer("delays_max_delay", { min: minDelay }),
    delayIsAbsolute: config.boolean("delays_absolute_numbers"),
  };
}

/** The entry script of a `delays_generator`. The generator gets the delays to append to, if there are any. */
export function generatorScript(
  script: NodeJS.Module,
  generator: (dataset: Dataset) => (ean: ExpandedEan, parameters: DelayParameters, old?: SourceDelays) => SourceDelays,
  write: (output: Output, delays: SourceDelays, ean: ExpandedEan) => void = writeDelays,
): GeneratorProgram {
  const prepare = (dataset: Dataset, ean: ExpandedEan): Generator => {
    const [parameters, generate] = [parametersOf(dataset.config), generator(dataset)];
    const appends = dataset.config.boolean("delays_append");
    const old = appends ? readFittingDelays(dataset, ean, "dm-delays delays_append=false") : undefined;
    return (seed) => generate(ean, { ...parameters, seed }, old);
  };
  const program = entryScript(script, {
    configure: (config) => config.integer("delays_seed"),
    read(dataset) {
      const ean = readOperatedEan(dataset);
      return { ean, generate: prepare(dataset, ean) };
    },
    execute: ({ generate }, seed) => generate(seed),
    write: (output, delays, { ean }) => write(output, delays, ean),
  });
  return { ...program, prepare };
}
