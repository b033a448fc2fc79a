import { entryScript } from "../../core/program";
import { cheapestConcept } from "../cost/cost";
import { restrictedFrequencies } from "../parameters";
import { linePlanningStep } from "../step";

export default entryScript(
  module,
  linePlanningStep({
    read: ({ config }) => restrictedFrequencies(config),
    plan: ({ instance, solver }, rules) => cheapestConcept(instance, solver, rules),
  }),
);
