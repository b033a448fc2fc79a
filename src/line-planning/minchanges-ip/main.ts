import { entryScript } from "../../core/program";
import { fewestChangesConcept } from "../minchanges/minchanges";
import { readMinChanges } from "../minchanges/parameters";
import { linePlanningStep } from "../step";

export default entryScript(
  module,
  linePlanningStep({
    read: readMinChanges,
    plan: ({ instance, solver }, input) => fewestChangesConcept(instance, { ...input, allPaths: true }, solver),
  }),
);
