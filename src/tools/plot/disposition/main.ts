import { IdIndex } from "../../../core/collections";
import { readDelays } from "../../../core/files/delays";
import { dispositionTimetableFile } from "../../../core/files/expanded-ean";
import { readPeriodicEvents } from "../../../core/files/periodic-ean";
import type { ExpandedEvent } from "../../../core/model/ean";
import { entryScript } from "../../../core/program";
import { readOperatedEan } from "../../../delay-management/operated-ean";
import { extractOf, readEanNames } from "../ean/extract";
import { ifCurrent } from "../if-current";
import { readDisposition } from "../plan/read-plan";
import { writePicture } from "../write-picture";
import { dispositionPicture } from "./disposition-picture";

export default entryScript(module, {
  configure: extractOf,
  read(dataset) {
    const ean = readOperatedEan(dataset);
    const periodic = new IdIndex("Periodic event", readPeriodicEvents(dataset));
    return {
      ean,
      disposition: ifCurrent(dataset, dispositionTimetableFile, () => readDisposition(dataset, ean)),
      sources: readDelays(dataset, ean),
      lineOf: (event: ExpandedEvent) => periodic.get(event.periodicId).line,
      names: readEanNames(dataset),
    };
  },
  execute: dispositionPicture,
  write(output, picture) {
    const { config } = output.dataset;
    return writePicture(
      output,
      picture,
      config.string("filename_aperiodic_ean_graph_file"),
      config.string("filename_aperiodic_ean_dot_file"),
    );
  },
});
