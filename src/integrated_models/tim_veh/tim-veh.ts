import { carriesPassengers, type PeriodicEan } from "../../core/model/ean";
import { type IntegratedProblem, loadsOn } from "../problem";
import { type LineRun, type VehicleParameters, vehiclesFor } from "../vehicles/vehicles";

/** Timetabling with aperiodic vehicle scheduling. The passengers stay on the activities that the EAN gives them. */
export function timVehProblem(
  ean: PeriodicEan,
  runs: readonly LineRun[],
  parameters: VehicleParameters,
  travelTimeFactor: number,
): IntegratedProblem {
  return {
    name: "tim_veh",
    ean,
    period: parameters.period,
    rate: () => travelTimeFactor / parameters.unitsPerMinute,
    fixedLoads: loadsOn(ean.activities.filter(carriesPassengers)),
    constant: 0,
    vehicles: vehiclesFor(runs, parameters),
  };
}
