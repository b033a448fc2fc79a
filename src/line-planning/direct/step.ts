import { systemFrequency } from "../parameters";
import { type LinePlanningModel, linePlanningStep } from "../step";
import { withSystemFrequency } from "../system-frequency";
import { type DirectParameters, mostDirectConcept } from "./direct";

type Input = DirectParameters & { readonly divisor: number };
type Variant = Pick<LinePlanningModel<DirectParameters>, "options" | "reportsGap"> &
  Required<Pick<LinePlanningModel<DirectParameters>, "read">>;

/** The step round a variant of the direct travellers model that has a system frequency. */
export function directStep({ options = [], reportsGap, read }: Variant): ReturnType<typeof linePlanningStep<Input>> {
  return linePlanningStep<Input>({
    options: [...options, "system frequency"],
    reportsGap,
    read: (dataset, instance) => ({ ...read(dataset, instance), divisor: systemFrequency(dataset.config) }),
    plan: ({ instance, fixed, solver }, input) =>
      withSystemFrequency(input.divisor, "maximize", solver, (divisor, share) =>
        mostDirectConcept(instance, { ...input, fixed, rules: { ...input.rules, divisor } }, share),
      ),
  });
}
