import { errors } from "../../core/errors";
import type { OdPair } from "../../core/model/od";
import { Model } from "../../core/solver/model";
import type { TimeBudget } from "../../core/solver/time-budget";
import { greedyCover } from "../../line-planning/greedy-cover";
import type { LinePlanningInstance } from "../../line-planning/instance";
import { ptnPaths } from "../passengers/ptn-paths";
import type { Lines, Plan } from "../problem";
import { addLines } from "../program/line-block";

/**
 * The cost model's concept within the edge bounds, if possible with a line on every edge of the pairs' fastest paths.
 * Fails if the bounds alone cannot be met.
 */
export async function startConcept(
  lines: Lines,
  pairs: readonly OdPair[],
  budget: TimeBudget,
): Promise<Plan["frequencies"]> {
  const used = new Set(ptnPaths(lines.instance, pairs).flatMap(({ arcs }) => arcs.map((arc) => arc.edge)));
  const serving = lines.instance.withBounds((edge, { minFrequency }) => ({
    minFrequency: Math.max(minFrequency, Number(used.has(edge))),
  }));
  for (const instance of [serving, lines.instance]) {
    const model = new Model("start-concept");
    const block = addLines(model, { ...lines, instance, cost: (line) => line.cost }, greedyConcept(instance, lines));
    const { outcome, solution } = await budget.rest().quiet().solve(model);
    if (solution) return block.frequenciesIn(solution);
    if (outcome === "infeasible" && instance === lines.instance) {
      throw errors
        .infeasible(`No line concept with the frequencies 0, ${lines.frequencies.join(", ")} keeps the edges' bounds.`)
        .explained("See int_system_frequency, int_check_lower_frequencies and int_check_upper_frequencies.");
    }
  }
  return undefined;
}

function greedyConcept(instance: LinePlanningInstance, { frequencies }: Lines): Plan["frequencies"] {
  for (const frequency of frequencies) {
    const cover = greedyCover(instance, { divisor: frequency, maximal: frequency });
    if (cover) return new Map(instance.pool.map((line) => [line.id, cover(line)]));
  }
  return undefined;
}
