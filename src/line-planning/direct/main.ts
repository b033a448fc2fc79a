import { entryScript } from "../../core/program";
import { systemFrequency } from "../parameters";
import { linePlanningStep } from "../step";
import { withSystemFrequency } from "../system-frequency";
import { mostDirectConcept } from "./direct";
import { costWeightOf, readDirect } from "./parameters";

export default entryScript(
  module,
  linePlanningStep({
    options: ["fixed lines", "system frequency"],
    read: (dataset, instance) => ({
      ...readDirect(dataset, instance),
      costWeight: dataset.config.boolean("lc_direct_optimize_costs") ? costWeightOf(dataset.config) : 0,
      divisor: systemFrequency(dataset.config),
    }),
    plan: ({ instance, fixed, solver }, input) =>
      withSystemFrequency(input.divisor, "maximize", solver, (divisor, share) =>
        mostDirectConcept(instance, { ...input, fixed, rules: { divisor } }, share),
      ),
  }),
);
