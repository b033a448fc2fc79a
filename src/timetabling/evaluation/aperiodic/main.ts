import { readExpandedEan } from "../../../core/files/expanded-ean";
import { TWO_DECIMALS, writeStatistic } from "../../../core/io/statistic";
import { entryScript } from "../../../core/program";
import { evaluateAperiodic } from "./evaluate";

export default entryScript(module, {
  read: (dataset) => readExpandedEan(dataset),
  execute: evaluateAperiodic,
  write: (output, statistic) => writeStatistic(output, statistic, TWO_DECIMALS),
});
