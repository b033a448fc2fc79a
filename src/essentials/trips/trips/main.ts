import { refuseMisfits, rolloutMisfits } from "../../../core/consistency";
import { expandedEventsFile, readExpandedEan } from "../../../core/files/expanded-ean";
import { readPeriodicEvents } from "../../../core/files/periodic-ean";
import { tripsFile } from "../../../core/files/vehicle-schedule";
import { entryScript } from "../../../core/program";
import { tripsOf } from "./trips";

export default entryScript(module, {
  read(dataset) {
    const [ean, periodicEvents] = [readExpandedEan(dataset), readPeriodicEvents(dataset)];
    refuseMisfits(rolloutMisfits(ean, periodicEvents), dataset.fileOf(expandedEventsFile), "ro-rollout");
    return { ean, periodicEvents };
  },
  execute: ({ ean, periodicEvents }) => tripsOf(ean, periodicEvents),
  write: (output, trips) => output.table(tripsFile, trips),
});
