import { readPtn } from "../../core/files/ptn";
import { readTrips, writeVehicleSchedule } from "../../core/files/vehicle-schedule";
import { log } from "../../core/log";
import { entryScript } from "../../core/program";
import { fleetOf } from "../fleet";
import { cheapestSchedule } from "./ip";

export default entryScript(module, {
  read(dataset) {
    const ptn = readPtn(dataset);
    return { trips: readTrips(dataset, ptn), fleet: fleetOf(dataset.config, ptn) };
  },
  execute({ trips, fleet }) {
    const schedule = cheapestSchedule(trips, fleet);
    log.info(`${schedule.length} vehicles serve the ${trips.length} trips`);
    return schedule;
  },
  write: (output, schedule) => writeVehicleSchedule(output, schedule),
});
