import { errors } from "../../core/errors";
import type { ConceptLine } from "../../core/model/line";
import { Model, sum } from "../../core/solver/model";
import type { Solution, Solver } from "../../core/solver/solver";
import type { LinePlanningInstance } from "../instance";

/** The cost model: the cheapest frequencies that keep every edge within its bounds. */
export async function cheapestConcept(
  instance: LinePlanningInstance,
  solver: Solver,
): Promise<{ concept: ConceptLine[]; solution: Solution }> {
  const { ptn, loads, pool } = instance;
  const model = new Model("cost");
  const frequency = model.integers(pool, { name: "f", cost: (line) => line.cost });
  for (const edge of ptn.edges) {
    const { minFrequency, maxFrequency } = loads[edge.index];
    model.between(minFrequency, sum(instance.linesOn(edge), frequency), maxFrequency);
  }

  const { outcome, solution } = await solver.solve(model);
  if (outcome === "infeasible") throw errors.infeasible("No line concept from this pool meets the frequency bounds.");
  if (!solution) throw errors.noSolution();
  return { concept: pool.map((line) => ({ ...line, frequency: solution.value(frequency(line)) })), solution };
}
