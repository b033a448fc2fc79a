import { readLinePlanning, writeLinePlan } from "../lin_tim_pass/files";
import { linTimPassProblem } from "../lin_tim_pass/lin-tim-pass";
import { vehicleParameters } from "../parameters";
import { passengerTotals } from "../passengers/totals";
import { integratedScript, UNBUFFERED } from "../step";
import type { Rostering } from "../vehicles/rostering";
import { withVehicles } from "./lin-tim-pass-veh";

export default integratedScript(module, {
  prefix: "lin_tim_pass_veh",
  overrides: UNBUFFERED,
  async read(dataset, options) {
    const { instance, od, parameters } = readLinePlanning(dataset, "lin_tim_pass_veh");
    const vehicles = vehicleParameters(dataset.config, instance.ptn, {
      allowsEmptyTrips: dataset.config.boolean("lin_tim_pass_veh_allow_empty_trips"),
      usesLowerBound: true,
    });
    // The vehicles bear the cost of the lines.
    const lines = await linTimPassProblem(instance, od, { ...parameters, perKilometre: 0, lineCostFactor: 0 }, options);
    return { instance, parameters, problem: withVehicles(lines, vehicles) };
  },
  write(output, task, plan) {
    const { full, empty, tours, cost } = plan.rostering as Rostering;
    const { sums, perceived } = passengerTotals(plan, task.parameters);
    writeLinePlan(output, task, plan, {
      "sum drive time vehicles full": full.seconds / 60,
      "sum drive distance vehicles full": full.kilometres,
      ...sums,
      "sum drive time vehicles empty": empty.seconds / 60,
      "sum drive distances vehicles empty": empty.kilometres,
      "number of vehicles": tours.length,
      "felt travel time": perceived,
      "vehicle cost": cost,
    });
  },
});
