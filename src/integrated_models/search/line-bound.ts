import { Model } from "../../core/solver/model";
import type { TimeBudget } from "../../core/solver/time-budget";
import type { IntegratedProblem, Lines } from "../problem";
import { addLines } from "../program/line-block";
import { Linear, minimise, requireNonNegative } from "../program/linear";
import { leastServiceCost, vehicleNeed } from "../vehicles/rostering";

/** What lines and their vehicles cost at least, given that a line calls wherever a routed pair begins or ends. */
export async function lineBound(
  { passengers, vehicles }: IntegratedProblem,
  lines: Lines,
  budget: TimeBudget,
): Promise<number> {
  const model = new Model("line-bound");
  const block = addLines(model, lines);
  for (const stop of new Set(passengers?.pairs.flatMap((pair) => [pair.origin, pair.destination]))) {
    const calling = lines.instance.pool.filter((line) => line.stops.some(({ id }) => id === stop));
    requireNonNegative(
      model,
      Linear.sum(calling.map(({ id }) => block.operated({ line: id, repetition: 1 }))).minus(1),
    );
  }
  if (vehicles) {
    const count = Linear.variable(model, { integer: true, cost: vehicles.fleet.vehicleCost }, NaN);
    const runs = vehicles.runs.map((run) => ({ run, operated: block.operated(run.first) }));
    requireNonNegative(
      model,
      count.minus(Linear.sum(runs.map(({ run, operated }) => operated.times(vehicleNeed(vehicles, run))))),
    );
    for (const { run, operated } of runs) minimise(model, operated.times(leastServiceCost(vehicles, run)));
  }
  const { solution } = await budget.rest().quiet().solve(model);
  return Math.max(0, solution?.bound ?? 0);
}
