import { readLineConcept } from "../../core/files/lines";
import { readPtn } from "../../core/files/ptn";
import { readTrips, readVehicleSchedule } from "../../core/files/vehicle-schedule";
import { FIVE_DECIMALS, writeStatistic } from "../../core/io/statistic";
import { entryScript } from "../../core/program";
import { fleetOf, ratesOf } from "../fleet";
import { evaluateSchedule } from "./evaluate";

export default entryScript(module, {
  read(dataset) {
    const ptn = readPtn(dataset);
    return {
      ptn,
      schedule: readVehicleSchedule(dataset),
      trips: readTrips(dataset, ptn),
      concept: readLineConcept(dataset, ptn),
      fleet: fleetOf(dataset.config, ptn),
      fullRates: ratesOf(dataset.config, "full"),
    };
  },
  execute: evaluateSchedule,
  write: (output, statistic) => writeStatistic(output, statistic, FIVE_DECIMALS),
});
