import { readOd } from "../../../core/files/od";
import { fullPrecision } from "../../../core/io/numbers";
import { UNROUNDED, writeStatistic } from "../../../core/io/statistic";
import { entryScript } from "../../../core/program";

export default entryScript(module, {
  read: (dataset) => readOd(dataset),
  execute: (od) => ({ od_prop_entries_greater_zero: od.entries.length, od_prop_overall_sum: fullPrecision(od.total) }),
  write: (output, statistic) => writeStatistic(output, statistic, UNROUNDED),
});
