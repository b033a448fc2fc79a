import { errors } from "../../core/errors";
import { fiveDecimals } from "../../core/io/numbers";
import { log } from "../../core/log";
import type { Timetable } from "../../core/model/ean";
import { Random } from "../../core/random";
import type { TimeBudget } from "../../core/solver/time-budget";
import { satisfyOrExplain } from "../../timetabling/feasibility/explain";
import { pespOfEan } from "../../timetabling/pesp";
import { better, evaluate, type EvaluatedPlan, improves, lowerBound } from "../evaluate";
import type { IntegratedProblem } from "../problem";
import { type ProgramResult, solveProgram } from "../program/program";
import { Scope } from "../program/scope";
import { lineBound } from "./line-bound";
import { localSearch } from "./local-search";
import { startConcept } from "./start-concept";
import { annealedPlan, matchedPlan } from "./start-timetables";
import { improveOnSubproblems } from "./subproblems";

export interface SearchOptions {
  readonly budget: TimeBudget;
  /** A program with more variables is replaced by subproblems. */
  readonly mostVariables: number;
  /** If so, the whole program is built even when the search has reached its gap or its time limit. */
  readonly writesProgram: boolean;
  readonly seed: number;
  readonly threads?: number;
}

export interface BoundedPlan extends EvaluatedPlan {
  readonly bound: number;
  readonly gap: number;
}

/**
 * The best plan that the budget allows: a start from the sequential steps, improved by local search and on subproblems,
 * and then handed to the whole integer program if that is small enough.
 * @param given one more timetable to start from
 */
export async function solveIntegrated(
  problem: IntegratedProblem,
  options: SearchOptions,
  given?: Timetable,
): Promise<BoundedPlan> {
  const { budget, mostVariables } = options;
  const random = new Random(options.seed);
  let bound = lowerBound(problem) + (problem.lines ? await lineBound(problem, problem.lines, budget.part(0.1)) : 0);
  let best = await startPlan(problem, options, random, given);
  const isOpen = async ({ objective }: EvaluatedPlan): Promise<boolean> =>
    !(await budget.reached()) && gapOf(objective, bound) > (budget.rest().limits.gap ?? 0);

  const improve = async (plan: EvaluatedPlan, subproblemShare: number): Promise<EvaluatedPlan> => {
    const searched = logged("Local search", await localSearch(problem, plan, budget.part(0.3), random));
    if (!(await isOpen(searched))) return searched;
    return logged("Subproblems", await improveOnSubproblems(problem, searched, budget.part(subproblemShare), random));
  };

  if (best && (await isOpen(best))) best = await improve(best, 0.4);
  const isDone = best && !options.writesProgram && !(await isOpen(best));
  const result: ProgramResult | undefined = isDone
    ? { bound }
    : await solveProgram(Scope.whole(problem, best), () => budget.rest(), mostVariables);
  if (result) {
    best = better(best, result.plan);
    // A feasible plan refutes a claim of infeasibility, which rounding errors can cause.
    if (!best || result.bound < Infinity) bound = Math.max(bound, result.bound);
  } else {
    log.info(`The program would have more than ${mostVariables} variables: subproblems take its place`);
    for (let before: EvaluatedPlan | undefined; improves(best, before) && (await isOpen(best));) {
      before = best;
      best = await improve(best, 0.9);
    }
  }

  if (!best && bound === Infinity) throw errors.infeasible(`The program ${problem.name} has no solution.`);
  if (!best) throw errors.stoppedEarly(problem.name).explained("Raise the time limit or int_max_variables.");
  bound = problem.lines?.isShortlist ? 0 : Math.min(bound, best.objective);
  return { ...best, bound, gap: gapOf(best.objective, bound) };
}

async function startPlan(
  problem: IntegratedProblem,
  options: SearchOptions,
  random: Random,
  given?: Timetable,
): Promise<EvaluatedPlan | undefined> {
  const { ean, period, lines, passengers } = problem;
  const { budget } = options;
  let best = given && evaluate(problem, { timetable: given });
  if (given && !best) log.warn("The existing timetable is infeasible for this model and is no start");
  const frequencies = lines && (await startConcept(lines, passengers?.pairs ?? [], budget.part(0.1)));
  if (lines && !frequencies) return undefined;

  best = better(best, matchedPlan(problem, frequencies));
  // With fixed tours, a timetable that knows nothing of them is hardly ever feasible.
  const share = problem.vehicles?.fixedTours ? 0.1 : lines ? 0.15 : 0.5;
  best = await annealedPlan(problem, frequencies, best, budget.part(share), options);
  if (!best && !lines) {
    const network = { ean, pesp: pespOfEan(ean, period) };
    best = evaluate(problem, { timetable: await satisfyOrExplain(problem.name, network, budget.secondsLeft) });
  }
  if (best) logged("Sequential start", best);
  if (!best || !lines) return best;

  // Annealing suits one concept, so it runs again once the local search has chosen better lines.
  best = logged("Line choice", await localSearch(problem, best, budget.part(0.35), random));
  return annealedPlan(problem, best.frequencies, best, budget.part(0.4), options);
}

function gapOf(objective: number, bound: number): number {
  return objective - bound <= 1e-6 + 1e-9 * objective ? 0 : (objective - bound) / objective;
}

function logged(phase: string, plan: EvaluatedPlan): EvaluatedPlan {
  const vehicles = plan.rostering ? ` with ${plan.rostering.tours.length} vehicles` : "";
  log.info(`${phase}: objective ${fiveDecimals(plan.objective)}${vehicles}`);
  return plan;
}
