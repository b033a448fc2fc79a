import { entryScript } from "../../core/program";
import { mostDirectConcept } from "../direct/direct";
import { readWeightedSum } from "../direct/parameters";
import { linePlanningStep } from "../step";

export default entryScript(
  module,
  linePlanningStep({
    reportsGap: true,
    read: readWeightedSum,
    plan: ({ instance, solver }, input) => mostDirectConcept(instance, { ...input, relaxed: true }, solver),
  }),
);
