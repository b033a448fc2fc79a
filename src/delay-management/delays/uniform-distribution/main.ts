import type { Config } from "../../../core/config/config";
import { writeDelays } from "../../../core/files/delays";
import { entryScript } from "../../../core/program";
import { readOperatedEan } from "../../operated-ean";
import { type UniformDelayParameters, uniformDelays } from "./uniform-distribution";

function configure(config: Config): UniformDelayParameters {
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

export default entryScript(module, {
  configure,
  read: readOperatedEan,
  execute: uniformDelays,
  write: (output, delays) => writeDelays(output, delays),
});
