import { getOrCreate, sumOf } from "../../core/collections";
import type { PoolLine } from "../../core/model/line";
import type { Edge } from "../../core/model/ptn";
import { Model } from "../../core/solver/model";
import type { Solver } from "../../core/solver/solver";
import { greedyCover } from "../greedy-cover";
import { TimeBudget } from "../time-budget";
import type { ColumnGeneration } from "./column-generation";
import { chooseLines, type Plan, type Routing, type RoutingProblem, type Travellers } from "./problem";

/** An edge without enough seats strands passengers; a line without them only sends them to another. */
const EDGE_PRIORITY = 100;

/** The fractional frequency that each line needs on each of its edges, to carry the passengers as they are routed. */
function neededRuns<R extends Routing>(
  travellers: Travellers<R>,
  shares: ReadonlyMap<R, number>,
): Map<PoolLine, Map<Edge | undefined, number>> {
  const used = new Map<number, number>();
  for (const [routing, share] of shares) {
    for (const [resource, amount] of routing.usage) used.set(resource, (used.get(resource) ?? 0) + share * amount);
  }
  const needed = new Map<PoolLine, Map<Edge | undefined, number>>();
  for (const [resource, amount] of used) {
    const { line, edge, perRun } = travellers.resource(resource);
    const runs = getOrCreate(needed, line, () => new Map<Edge | undefined, number>());
    runs.set(edge, Math.max(runs.get(edge) ?? 0, amount / perRun));
  }
  return needed;
}

const wholeRuns = (runs: number): number => Math.ceil(runs - 1e-7);

/**
 * A plan near some routing of all passengers. It takes the whole frequencies within bounds and budget that come closest
 * to carrying them that way, and reroutes them if those fall short.
 */
export async function roundedPlan<R extends Routing>(
  problem: RoutingProblem<R>,
  shares: ReadonlyMap<R, number>,
  columns: ColumnGeneration<R>,
  solver: Solver,
): Promise<Plan<R> | undefined> {
  const { instance, routingBudget } = problem;
  const time = new TimeBudget(solver.quiet());
  const needed = neededRuns(problem.travellers, shares);
  const runsOf = (line: PoolLine): number => Math.max(0, ...(needed.get(line)?.values() ?? []));

  const model = new Model("rounding");
  const lines = chooseLines(model, { ...problem, rules: {} });
  // Of equally close frequencies, the cheapest.
  model.addToObjective(lines.cost(1e-3 / Math.max(1, ...instance.pool.map((line) => line.cost))));
  const start = greedyCover(instance) ?? ((): number => 0);
  lines.startFrom(start);
  const approach = (some: readonly PoolLine[], runs: number, priority: number): void => {
    const missing = model.variable({ name: "missing", cost: priority });
    model.atLeast([...some.map(lines.frequency), missing], wholeRuns(runs));
    model.start(missing, Math.max(0, wholeRuns(runs) - sumOf(some, start)));
  };
  for (const line of needed.keys()) approach([line], runsOf(line), Math.min(1, runsOf(line)));
  for (const edge of instance.ptn.edges) {
    const linesOn = instance.linesOn(edge);
    approach(
      linesOn,
      sumOf(linesOn, (line) => needed.get(line)?.get(edge) ?? 0),
      EDGE_PRIORITY,
    );
  }
  const { solution } = await time.share(0.3).limited({ gap: 1e-3 }).solve(model);
  if (!solution) return undefined;

  const frequencies = lines.frequenciesIn(solution);
  if (instance.pool.some((line) => frequencies(line) < wholeRuns(runsOf(line)))) {
    return (await columns.relax({ ...problem, fixed: frequencies }, time.rest())).plan;
  }
  const routingCost = sumOf(shares, ([routing, share]) => share * routing.cost);
  return { objective: routingBudget === undefined ? routingCost : instance.costOf(frequencies), frequencies, shares };
}
