import { readOd } from "../../../core/files/od";
import { expandedOdFile, writePassengerPaths } from "../../../core/files/passenger-paths";
import type { Dataset } from "../../../core/io/dataset";
import { fiveDecimals } from "../../../core/io/numbers";
import type { Output } from "../../../core/io/output";
import { log } from "../../../core/log";
import type { ExpandedEan } from "../../../core/model/ean";
import { routePassengers, timedDemand, weighByPaths } from "./passenger-paths";

/** The rollout's option `rollout_passenger_paths`: reads now, and returns the work, which returns the writing. */
export function passengerPathsOption(
  dataset: Dataset,
  earliest: number,
): (ean: ExpandedEan) => (output: Output) => void {
  const od = readOd(dataset);
  return (ean) => {
    const { paths, stranded } = routePassengers(ean, od, earliest);
    if (stranded > 0) log.warn(`${fiveDecimals(stranded)} passengers have no path within the window and are left out`);
    weighByPaths(ean, paths);
    return (output) => {
      writePassengerPaths(output, paths);
      output.table(expandedOdFile, timedDemand(paths));
    };
  };
}
