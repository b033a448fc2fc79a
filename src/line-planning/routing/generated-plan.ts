import { minBy, sumOf } from "../../core/collections";
import { errors, type LinTimError } from "../../core/errors";
import { namedEdges } from "../../core/model/named-edges";
import type { Solver } from "../../core/solver/solver";
import { TimeBudget } from "../../core/solver/time-budget";
import { noConcept } from "../infeasibility";
import { conceptQuality } from "../planned-concept";
import { ColumnGeneration, type GenerationLimits } from "./column-generation";
import { cheapestRoutings, type Plan, type Routing, type RoutingProblem } from "./problem";
import { roundedPlan } from "./rounding";

/** The best plan found, if any, and a bound for all plans. The bound is infinite if there is none. */
export interface Search<R> {
  readonly plan?: Plan<R>;
  readonly bound: number;
}

export function isSolved({ plan, bound }: Search<unknown>, solver: Solver): boolean {
  return plan !== undefined && conceptQuality(plan.objective, bound).gap <= (solver.limits.gap ?? 0);
}

/** The error for a problem that is proven infeasible. `scarce` are the resources to blame, if they are known. */
export function cannotCarry(problem: RoutingProblem<Routing>, scarce: Iterable<number> = []): LinTimError {
  const { instance, travellers, budget, routingBudget = Infinity } = problem;
  const limits = [
    ...(instance.loads.some((load) => load.maxFrequency < Infinity) ? ["the frequency bounds"] : []),
    ...(budget === undefined ? [] : [`lc_budget ${budget}`]),
    ...(routingBudget < Infinity ? [`the time budget ${routingBudget}`] : []),
  ];
  const edges = new Set(Array.from(scarce, (resource) => travellers.resource(resource).edge ?? []).flat());
  const where = edges.size > 0 ? ` Seats are short on ${namedEdges([...edges])}.` : "";
  const note = problem.sharedSeats ? " In this model, both directions of a line share its seats." : "";
  return noConcept(`The pool's lines cannot carry all passengers within ${limits.join(" and ")}.${where}${note}`);
}

/** The plan of a finished search; fails if it has none. */
export function foundPlan<R extends Routing>(problem: RoutingProblem<R>, { plan, bound }: Search<R>): Plan<R> {
  if (plan) return plan;
  throw bound === Infinity ? cannotCarry(problem) : errors.noSolution();
}

/**
 * Plans by column generation. Rounding gives a first plan from the passengers' best routes and a second from the linear
 * relaxation, and the better one starts the integer program over all routings that were generated.
 */
export async function generatedPlan<R extends Routing>(
  problem: RoutingProblem<R>,
  limits: GenerationLimits,
  solver: Solver,
): Promise<Search<R>> {
  const time = new TimeBudget(solver);
  const best = cheapestRoutings(problem.travellers);
  const columns = new ColumnGeneration(best, limits);
  const first = await roundedPlan(problem, new Map(best.map((routing) => [routing, 1])), columns, time.share(0.3));
  const ideal = problem.routingBudget === undefined ? sumOf(best, (routing) => routing.cost) : 0;
  const usable = (plan?: Plan<R>): plan is Plan<R> =>
    plan !== undefined && (!problem.integral || [...plan.shares.values()].every((share) => share > 1 - 1e-9));
  if (usable(first) && isSolved({ plan: first, bound: ideal }, solver)) return { plan: first, bound: ideal };

  const relaxed = await columns.relax(problem, time.share(0.5));
  if (relaxed.bound === Infinity) throw cannotCarry(problem, relaxed.scarce.keys());
  const bound = Math.max(ideal, relaxed.bound);
  const second =
    relaxed.plan && problem.rules?.continuous && !problem.integral
      ? relaxed.plan
      : relaxed.plan && (await roundedPlan(problem, relaxed.plan.shares, columns, time.share(0.5)));
  const start = minBy([first, second].filter(usable), (plan) => plan.objective);
  if (isSolved({ plan: start, bound }, solver)) return { plan: start, bound };
  return { plan: (await columns.solve(problem, start, time.rest())).plan, bound };
}
