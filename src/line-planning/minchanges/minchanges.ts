import { log } from "../../core/log";
import type { Solver } from "../../core/solver/solver";
import { TimeBudget } from "../../core/solver/time-budget";
import type { LinePlanningInstance } from "../instance";
import { conceptQuality, type PlannedConcept } from "../planned-concept";
import { ColumnGeneration } from "../routing/column-generation";
import { foundPlan, generatedPlan, isSolved } from "../routing/generated-plan";
import { type ChangeParameters, ChangingTravellers } from "./changing-travellers";

export interface MinChangesParameters extends ChangeParameters {
  /** Whether the integer program gets all paths, or only those that column generation finds. */
  readonly allPaths: boolean;
  readonly columnsPerIteration?: number;
}

/** The built-in solvers get nowhere with more. */
const MOST_PATHS = 200_000;

/**
 * The model of fewest transfers (Harbering, 2016): routes all passengers within the lines' seats and the upper frequency
 * bounds. Lower bounds and costs play no part.
 */
export async function fewestChangesConcept(
  given: LinePlanningInstance,
  parameters: MinChangesParameters,
  solver: Solver,
): Promise<PlannedConcept> {
  const time = new TimeBudget(solver);
  const instance = given.withBounds(() => ({ minFrequency: 0 }));
  const travellers = new ChangingTravellers(instance, parameters);
  const problem = { name: "minchanges", instance, travellers, sharedSeats: !instance.ptn.directed };
  const paths = parameters.allPaths ? travellers.allRoutings(MOST_PATHS) : undefined;

  let search = await generatedPlan(problem, parameters, time.share(paths ? 0.5 : 1));
  if (parameters.allPaths && !isSolved(search, solver)) {
    if (paths) {
      const { plan, bound } = await new ColumnGeneration(paths).solve(problem, search.plan, time.rest());
      search = { plan, bound: Math.max(bound, search.bound) };
    } else {
      log.warn(`There are over ${MOST_PATHS} paths, too many to solve: the result of column generation stands`);
    }
  }
  const { frequencies, objective } = foundPlan(problem, search);
  return { concept: instance.conceptOf(frequencies), solution: conceptQuality(objective, search.bound) };
}
