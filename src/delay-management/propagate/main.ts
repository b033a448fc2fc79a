import { readDelays } from "../../core/files/delays";
import { writeTimes } from "../../core/files/ean-rows";
import { dispositionTimetableFile } from "../../core/files/expanded-ean";
import { entryScript } from "../../core/program";
import { readOperatedEan } from "../operated-ean";
import { propagate } from "./propagate";

export default entryScript(module, {
  configure: (config) => config.integer("DM_propagate_maxwait", { min: 0 }),
  read(dataset) {
    const ean = readOperatedEan(dataset);
    return { ean, delays: readDelays(dataset, ean) };
  },
  execute: ({ ean, delays }, maxWait) => propagate(ean, delays, maxWait),
  write: (output, timetable, { ean }) => writeTimes(output, dispositionTimetableFile, ean.events, timetable),
});
