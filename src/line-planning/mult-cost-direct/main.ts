import { entryScript } from "../../core/program";
import { mostDirectConcept } from "../direct/direct";
import { readWeightedSum } from "../direct/parameters";
import { systemFrequency } from "../parameters";
import { linePlanningStep } from "../step";
import { withSystemFrequency } from "../system-frequency";

export default entryScript(
  module,
  linePlanningStep({
    options: ["system frequency"],
    reportsGap: true,
    read: (dataset, instance) => ({ ...readWeightedSum(dataset, instance), divisor: systemFrequency(dataset.config) }),
    plan: ({ instance, solver }, input) =>
      withSystemFrequency(input.divisor, "maximize", solver, (divisor, share) =>
        mostDirectConcept(instance, { ...input, rules: { divisor } }, share),
      ),
  }),
);
