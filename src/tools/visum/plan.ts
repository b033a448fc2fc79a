import { readLineConcept } from "../../core/files/lines";
import { readPeriodicEan } from "../../core/files/periodic-ean";
import { readPtn } from "../../core/files/ptn";
import type { Dataset } from "../../core/io/dataset";
import type { PeriodicEan } from "../../core/model/ean";
import type { ConceptLine } from "../../core/model/line";
import type { Ptn } from "../../core/model/ptn";
import { refuseOutdatedEan } from "../../essentials/ean/fitting-concept";

/** What times are attached to. */
export interface Plan {
  readonly ptn: Ptn;
  readonly concept: readonly ConceptLine[];
  readonly ean: PeriodicEan;
}

export function readPlan(dataset: Dataset): Plan {
  const ptn = readPtn(dataset);
  const [concept, ean] = [readLineConcept(dataset, ptn), readPeriodicEan(dataset)];
  refuseOutdatedEan(dataset, ean, concept);
  return { ptn, concept, ean };
}
