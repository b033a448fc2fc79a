import { entryScript } from "../../core/program";
import { mostDirectConcept } from "../direct/direct";
import { readDirect } from "../direct/parameters";
import { restrictedFrequencies } from "../parameters";
import { linePlanningStep } from "../step";

export default entryScript(
  module,
  linePlanningStep({
    read: (dataset, instance) => ({ ...readDirect(dataset, instance), rules: restrictedFrequencies(dataset.config) }),
    plan: ({ instance, solver }, parameters) => mostDirectConcept(instance, parameters, solver),
  }),
);
