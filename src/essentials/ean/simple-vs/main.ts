import { errors } from "../../../core/errors";
import { readPeriodicEan } from "../../../core/files/periodic-ean";
import { entryScript } from "../../../core/program";
import { writeEditedEan } from "../write-edited";
import { withTurnarounds } from "./turnarounds";

export default entryScript(module, {
  configure(config) {
    if (!config.boolean("ptn_is_undirected")) {
      const error = errors.infeasibleSetting("ean-add-simple-vs", "ptn_is_undirected", false);
      throw error.explained("A line in a directed network has no way back.");
    }
    // As in LinTim, this step takes both keys as minutes.
    const minutes = (key: string): number => config.number(key, { min: 0 }) * config.positive("time_units_per_minute");
    const lower = minutes("vs_turn_over_time");
    return { lower, upper: lower + 2 * minutes("vs_maximum_buffer_time") };
  },
  read: (dataset) => readPeriodicEan(dataset),
  execute: withTurnarounds,
  write: (output, ean) => writeEditedEan(output, ean),
});
