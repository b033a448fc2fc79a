import { minBy, sumOf } from "../../core/collections";
import { errors } from "../../core/errors";
import { log } from "../../core/log";
import type { PoolLine } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Solver } from "../../core/solver/solver";
import { TimeBudget } from "../../core/solver/time-budget";
import { greedyCover } from "../greedy-cover";
import { rounded } from "../infeasibility";
import { type Frequencies, type LinePlanningInstance, UNBOUNDED } from "../instance";
import { conceptQuality, type PlannedConcept } from "../planned-concept";
import { ColumnGeneration, type GenerationLimits } from "../routing/column-generation";
import { cannotCarry, isSolved } from "../routing/generated-plan";
import { cheapestRoutings, type Plan } from "../routing/problem";
import { type Linking, type PairPath, PathTravellers } from "./path-travellers";

export interface LineSelectionParameters extends GenerationLimits {
  readonly od: OdMatrix;
  readonly budget?: number;
  /** Of each boarding and each alighting, in the units of edge lengths. */
  readonly accessWeight: number;
  readonly linking: Linking;
  /** The first paths: this many shortest ones, the shortest on lines that cover all edges, and those on given concepts. */
  readonly shortestPaths: number;
  readonly cover: boolean;
  readonly givenConcepts: readonly Frequencies[];
  /** If false, it ends with the linear relaxation and without a concept. */
  readonly solveInteger: boolean;
}

/**
 * The travel time model without frequencies (Schöbel and Scholl, 2006, LPMT1): establishes lines within a budget so that
 * the passengers' paths are shortest. Paths are generated, and the integer program sees only those.
 */
export async function selectLines(
  given: LinePlanningInstance,
  parameters: LineSelectionParameters,
  solver: Solver,
): Promise<Partial<PlannedConcept>> {
  const { od, budget, accessWeight, linking } = parameters;
  const time = new TimeBudget(solver);
  const instance = given.withBounds(() => UNBOUNDED);
  const { ptn, pool } = instance;
  const pairs = [...od.byOrigin.values()].flat().filter((pair) => ptn.directed || pair.origin < pair.destination);
  const travellers = new PathTravellers(ptn, pool, pairs, accessWeight, linking);
  const problem = { name: "traveling-time-cg", instance, travellers, budget, rules: { maximal: 1 } };

  const planOn = (frequencies: Frequencies): Plan<PairPath> | undefined => {
    const paths = travellers.shortestOn(new Set(pool.filter((line) => frequencies(line) > 0)));
    return paths && planOf(paths);
  };
  const ideal = planOf(cheapestRoutings(travellers));
  const concepts = [...parameters.givenConcepts, ...(parameters.cover ? edgeCover(instance) : [])];
  const plans = [
    thinnedOut(ideal, instance, budget, planOn, time),
    ...concepts.flatMap((lines) => planOn(lines) ?? []),
  ];
  const affordable = plans.filter((plan) => instance.costOf(plan.frequencies) <= (budget ?? Infinity));
  const start = minBy(affordable, (plan) => plan.objective);

  let search = { plan: start, bound: ideal.objective };
  if (!isSolved(search, solver)) {
    const columns = new ColumnGeneration(
      [ideal, ...plans].flatMap((plan) => [...plan.shares.keys()]),
      parameters,
    );
    const listing = new TimeBudget(time.share(0.2));
    for (const path of travellers.kShortest(parameters.shortestPaths)) {
      if (listing.spent) break;
      columns.add([path]);
    }
    const relaxed = await columns.relax(problem, time.share(parameters.solveInteger ? 0.5 : 1));
    if (relaxed.bound === Infinity) throw cannotCarry(problem);
    const chosen = parameters.solveInteger ? (await columns.solve(problem, start, time.rest())).plan : undefined;
    // On the chosen lines, passengers may find shorter paths than the generated ones.
    search = { plan: chosen && planOn(chosen.frequencies), bound: Math.max(search.bound, relaxed.bound) };
  }

  if (!parameters.solveInteger) {
    log.warn(`The bound is ${rounded(search.bound)}. No concept is written: lc_traveling_time_cg_solve_ip is false`);
    return {};
  }
  if (!search.plan) {
    throw errors.noSolution().explained(`No lines within lc_budget ${budget} were found that connect all passengers.`);
  }
  return {
    concept: instance.conceptOf(search.plan.frequencies),
    solution: conceptQuality(search.plan.objective, search.bound),
  };
}

/** Establishes exactly the lines that the paths use. */
function planOf(paths: readonly PairPath[]): Plan<PairPath> {
  const used = new Set(paths.flatMap((path) => [...path.lines]));
  return {
    objective: sumOf(paths, (path) => path.cost),
    frequencies: (line) => Number(used.has(line)),
    shares: new Map(paths.map((path) => [path, 1])),
  };
}

/** Cheap lines that cover every edge of the pool, as a list of one concept. */
function edgeCover(instance: LinePlanningInstance): Frequencies[] {
  const cover = greedyCover(
    instance.withBounds((edge) => ({ minFrequency: Math.min(1, instance.linesOn(edge).length) })),
  );
  return cover ? [cover] : [];
}

/** Drops the line with the least travel on it per cost, until the budget is met or every line is indispensable. */
function thinnedOut(
  plan: Plan<PairPath>,
  instance: LinePlanningInstance,
  budget: number | undefined,
  planOn: (frequencies: Frequencies) => Plan<PairPath> | undefined,
  time: TimeBudget,
): Plan<PairPath> {
  const indispensable = new Set<PoolLine>();
  while (instance.costOf(plan.frequencies) > (budget ?? Infinity) && !time.spent) {
    const { frequencies, shares } = plan;
    const dropped = minBy(
      instance.pool.filter((line) => frequencies(line) > 0 && !indispensable.has(line)),
      (line) => sumOf(shares.keys(), (path) => (path.lines.has(line) ? path.cost : 0)) / line.cost,
    );
    if (!dropped) break;
    const without = planOn((line) => (line === dropped ? 0 : frequencies(line)));
    if (without) plan = without;
    else indispensable.add(dropped);
  }
  return plan;
}
