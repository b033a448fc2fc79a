import { readExpandedEan } from "../../../core/files/expanded-ean";
import { readPeriodicEvents } from "../../../core/files/periodic-ean";
import { tripsFile } from "../../../core/files/vehicle-schedule";
import { FIVE_DECIMALS, writeStatistic } from "../../../core/io/statistic";
import { entryScript } from "../../../core/program";
import { evaluateTrips } from "./evaluate";

export default entryScript(module, {
  read: (dataset) => [dataset.read(tripsFile), readExpandedEan(dataset), readPeriodicEvents(dataset)] as const,
  execute: (input) => evaluateTrips(...input),
  write: (output, statistic) => writeStatistic(output, statistic, FIVE_DECIMALS),
});
