import { IdIndex } from "../../../core/collections";
import { refuseMisfits, rolloutMisfits } from "../../../core/consistency";
import { readDelays } from "../../../core/files/delays";
import { dispositionTimetableFile, expandedEventsFile } from "../../../core/files/expanded-ean";
import { readPeriodicEvents } from "../../../core/files/periodic-ean";
import type { ExpandedEvent } from "../../../core/model/ean";
import { entryScript } from "../../../core/program";
import { readOperatedEan } from "../../../delay-management/operated-ean";
import { extractOf, readEanNames } from "../ean/extract";
import { ifCurrent } from "../if-current";
import { readDisposition } from "../plan/read-plan";
import { pictureAt } from "../write-picture";
import { dispositionPicture } from "./disposition-picture";

export default entryScript(module, {
  configure: extractOf,
  read(dataset) {
    const ean = readOperatedEan(dataset);
    const periodicEvents = readPeriodicEvents(dataset);
    refuseMisfits(rolloutMisfits(ean, periodicEvents), dataset.fileOf(expandedEventsFile), "ro-rollout");
    const periodic = new IdIndex("Periodic event", periodicEvents);
    return {
      ean,
      disposition: ifCurrent(dataset, dispositionTimetableFile, () => readDisposition(dataset, ean)),
      sources: readDelays(dataset, ean),
      lineOf: (event: ExpandedEvent) => periodic.get(event.periodicId).line,
      names: readEanNames(dataset),
    };
  },
  execute: dispositionPicture,
  write: pictureAt("filename_aperiodic_ean_graph_file", "filename_aperiodic_ean_dot_file"),
});
