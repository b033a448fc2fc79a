import { entryScript } from "../../core/program";
import { systemFrequency } from "../parameters";
import { linePlanningStep } from "../step";
import { withSystemFrequency } from "../system-frequency";
import { cheapestConcept } from "./cost";

export default entryScript(
  module,
  linePlanningStep({
    options: ["fixed lines", "system frequency"],
    read: ({ config }) => systemFrequency(config),
    plan: ({ instance, solver }, given) =>
      withSystemFrequency(given, "minimize", solver, (divisor, share) => cheapestConcept(instance, share, { divisor })),
  }),
);
