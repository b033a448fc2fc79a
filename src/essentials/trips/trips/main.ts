import { readExpandedEan } from "../../../core/files/expanded-ean";
import { tripsFile } from "../../../core/files/vehicle-schedule";
import { entryScript } from "../../../core/program";
import { readOriginals } from "../../roll-out/originals";
import { tripsOf } from "./trips";

export default entryScript(module, {
  read(dataset) {
    const ean = readExpandedEan(dataset);
    return { ean, periodicEvents: readOriginals(dataset, ean) };
  },
  execute: ({ ean, periodicEvents }) => tripsOf(ean, periodicEvents),
  write: (output, trips) => output.table(tripsFile, trips),
});
