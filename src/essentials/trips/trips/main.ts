import { readExpandedEan } from "../../../core/files/expanded-ean";
import { readPeriodicEvents } from "../../../core/files/periodic-ean";
import { tripsFile } from "../../../core/files/vehicle-schedule";
import { entryScript } from "../../../core/program";
import { tripsOf } from "./trips";

export default entryScript(module, {
  read: (dataset) => ({ ean: readExpandedEan(dataset), periodicEvents: readPeriodicEvents(dataset) }),
  execute: ({ ean, periodicEvents }) => tripsOf(ean, periodicEvents),
  write: (output, trips) => output.table(tripsFile, trips),
});
