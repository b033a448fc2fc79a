import { frequencyIsAttribute } from "../../core/config/time-model";
import { eanMisfits, refuseMisfits, singleRunMisfits } from "../../core/consistency";
import { readLineConcept } from "../../core/files/lines";
import { periodicEventsFile } from "../../core/files/periodic-ean";
import type { Dataset } from "../../core/io/dataset";
import type { PeriodicEan } from "../../core/model/ean";
import type { ConceptLine } from "../../core/model/line";
import type { Ptn } from "../../core/model/ptn";

/** The line concept that an EAN was built from. An EAN of another one is refused. */
export function readConceptOf(dataset: Dataset, ptn: Ptn, ean: PeriodicEan): ConceptLine[] {
  const concept = readLineConcept(dataset, ptn);
  const single = frequencyIsAttribute(dataset.config) ? [] : singleRunMisfits(ean, concept);
  refuseMisfits([...eanMisfits(ean, concept), ...single], dataset.fileOf(periodicEventsFile), "ean");
  return concept;
}
