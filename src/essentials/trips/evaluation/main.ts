import { readExpandedEan } from "../../../core/files/expanded-ean";
import { tripsFile } from "../../../core/files/vehicle-schedule";
import { FIVE_DECIMALS, writeStatistic } from "../../../core/io/statistic";
import { log } from "../../../core/log";
import { entryScript } from "../../../core/program";
import { readOriginals } from "../../roll-out/originals";
import { evaluateTrips } from "./evaluate";

export default entryScript(module, {
  read(dataset) {
    const [trips, ean] = [dataset.read(tripsFile), readExpandedEan(dataset)];
    return { trips, ean, periodicEvents: readOriginals(dataset, ean) };
  },
  execute({ trips, ean, periodicEvents }) {
    const statistic = evaluateTrips(trips, ean, periodicEvents);
    if (!statistic.ro_trips_feasible) log.warn("The trips are not those of the rollout: run `make ro-trips` again");
    return statistic;
  },
  write: (output, statistic) => writeStatistic(output, statistic, FIVE_DECIMALS),
});
