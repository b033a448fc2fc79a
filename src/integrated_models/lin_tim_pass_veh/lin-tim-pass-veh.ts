import type { LinTimPassProblem } from "../lin_tim_pass/lin-tim-pass";
import type { IntegratedProblem } from "../problem";
import { lineRuns, type VehicleParameters, vehiclesFor } from "../vehicles/vehicles";

/** Adds vehicles for the runs that are operated. */
export function withVehicles(problem: LinTimPassProblem, parameters: VehicleParameters): IntegratedProblem {
  const { instance, frequencies } = problem.lines;
  const concept = instance.conceptOf(() => Math.max(...frequencies));
  return {
    ...problem,
    name: "lin_tim_pass_veh",
    vehicles: vehiclesFor(lineRuns(instance.ptn, concept, problem.ean), parameters),
  };
}
