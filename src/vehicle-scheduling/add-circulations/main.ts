import { readExpandedEan, writeExpandedActivities } from "../../core/files/expanded-ean";
import { readPtn } from "../../core/files/ptn";
import { readVehicleSchedule } from "../../core/files/vehicle-schedule";
import { log } from "../../core/log";
import { entryScript } from "../../core/program";
import { fleetOf } from "../fleet";
import { withCirculations } from "./add-circulations";

export default entryScript(module, {
  read: (dataset) =>
    [readExpandedEan(dataset), readVehicleSchedule(dataset), fleetOf(dataset.config, readPtn(dataset))] as const,
  execute(input) {
    const { ean, added, tooShort } = withCirculations(...input);
    if (added > 0) log.info(`Added ${added} turnarounds`);
    else log.warn("Added no turnarounds: do the schedule and the rollout share their timetable and window?");
    if (tooShort > 0) log.warn(`Left out ${tooShort} turnarounds that are shorter than empty trip and turnover time`);
    return ean;
  },
  write: (output, ean) => writeExpandedActivities(output, ean.activities),
});
