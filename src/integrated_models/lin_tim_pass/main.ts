import { sumOf } from "../../core/collections";
import type { PoolLine } from "../../core/model/line";
import { ratesOf } from "../../vehicle-scheduling/fleet";
import { passengerTotals } from "../passengers/totals";
import { integratedScript, UNBUFFERED } from "../step";
import { readLinePlanning, writeLinePlan } from "./files";
import { kilometresOf, linTimPassProblem, overDirections } from "./lin-tim-pass";

export default integratedScript(module, {
  prefix: "lin_tim_pass",
  overrides: UNBUFFERED,
  async read(dataset, options) {
    const { instance, od, parameters } = readLinePlanning(dataset, "lin_tim_pass");
    const costs = {
      perKilometre: ratesOf(dataset.config, "full").perKilometre,
      lineCostFactor: dataset.config.number("lin_tim_pass_factor_line_cost", { min: 0 }),
    };
    return {
      instance,
      parameters,
      problem: await linTimPassProblem(instance, od, { ...parameters, ...costs }, options),
    };
  },
  write(output, task, plan) {
    const { ptn, pool } = task.instance;
    const overRuns = (value: (line: PoolLine) => number): number =>
      sumOf(pool, (line) => (plan.frequencies?.get(line.id) ?? 0) * overDirections(ptn, value(line)));
    const { sums, perceived } = passengerTotals(plan, task.parameters);
    writeLinePlan(output, task, plan, {
      "sum drive distance vehicles full": overRuns((line) => kilometresOf(ptn, line)),
      "sum line cost": overRuns((line) => line.cost),
      ...sums,
      // LinTim's spelling, which scripts rely on.
      "percieved travel time": perceived,
    });
  },
});
