import { getOrCreate, groupBy, minOf, sumOf } from "../../../core/collections";
import { errors, type LinTimError } from "../../../core/errors";
import { Dijkstra } from "../../../core/graph/dijkstra";
import { fiveDecimals } from "../../../core/io/numbers";
import { log } from "../../../core/log";
import { Model, type Term, type Variable } from "../../../core/solver/model";
import { type Solution, Solver } from "../../../core/solver/solver";
import type { Commodity, Flow, FlowProblem, Limit } from "./flow-problem";

const TOLERANCE = 1e-6;
/** While only excess counts, this weight of the costs still keeps new paths sensible. */
const TIE_BREAK = 1e-10;

/** Nearly all pairs of a city pass some full vehicle, but few need to give way. The LP stays small if those come first. */
const PATHS_PER_ROUND = 3000;

/** The first phase removes all excess over the limits, the second lowers the cost. */
type Goal = "excess" | "cost";

interface Path {
  readonly arcs: readonly number[];
  readonly cost: number;
  /** The limits that it counts against, once per arc. */
  readonly limits: readonly Limit[];
}

/** The optimum over the paths known so far. */
interface Master {
  readonly objective: number;
  readonly flow: Flow;
  /** The limits that bind, with what one more place would be worth. */
  prices(): Map<Limit, number>;
}

function overflow(places: number, prices: ReadonlyMap<Limit, number>): LinTimError {
  const names = [...prices].sort(([, a], [, b]) => b - a).map(([limit]) => limit.name);
  const where = `${names.slice(0, 5).join(", ")}${names.length > 5 ? ` and ${names.length - 5} more` : ""}`;
  const cause = `The vehicles cannot carry the demand: at least ${fiveDecimals(places)} places are missing.`;
  return errors.infeasible(cause).explained(`The bottlenecks are ${where}.`);
}

/** The flow problem by column generation: a pair gets a further path only when the prices of the limits call for it. */
export class PathFlow {
  private readonly paths = new Map<Commodity, Path[]>();
  private readonly bySource: Map<number, Commodity[]>;
  private readonly search: Dijkstra;
  /** By source, or undefined for the limits on everybody; then by arc. */
  private readonly limitsOn = new Map<number | undefined, Map<number, Limit[]>>();

  constructor(private readonly problem: FlowProblem) {
    this.bySource = groupBy(problem.commodities, ({ source }) => source);
    this.search = new Dijkstra(problem.graph, problem.cost.slice());
    for (const limit of problem.limits) {
      const byArc = getOrCreate(this.limitsOn, limit.source, () => new Map<number, Limit[]>());
      for (const arc of limit.arcs) getOrCreate(byArc, arc, () => []).push(limit);
    }
    this.addCheaperPaths(new Map(), 1, Infinity);
  }

  /** The optimum with divisible passengers. */
  async fractional(): Promise<Flow> {
    await this.removeExcess();
    for (;;) {
      const master = await this.solveLinear("cost");
      log.info(`Capacitated routing: total perceived time ${fiveDecimals(master.flow.cost)}`);
      if (this.addCheaperPaths(master.prices(), 1) === 0) return master.flow;
    }
  }

  /** A flow of whole passengers on the paths known so far, if there is one. It need not be optimal. */
  async integral(solver: Solver): Promise<Flow | undefined> {
    return (await this.solveMaster("cost", solver, true))?.flow;
  }

  private async removeExcess(): Promise<void> {
    for (;;) {
      const master = await this.solveLinear("excess");
      if (master.objective <= TOLERANCE) return;
      log.info(`Capacitated routing: ${fiveDecimals(master.objective)} places are still missing`);
      const prices = master.prices();
      const saving = this.addCheaperPaths(prices, TIE_BREAK);
      // By Lagrangian duality no routing saves more, so a hopeless case ends long before the paths are complete.
      if (saving === 0) throw overflow(master.objective, prices);
      if (master.objective - saving >= 1) throw overflow(Math.floor(master.objective - saving), prices);
    }
  }

  private async solveLinear(goal: Goal): Promise<Master> {
    const master = await this.solveMaster(goal, new Solver(), false);
    if (!master) throw errors.stoppedEarly("capacitated routing");
    return master;
  }

  /** Gives pairs their shortest path under the prices, if that beats those they have. Returns what all could save. */
  private addCheaperPaths(prices: ReadonlyMap<Limit, number>, costWeight: number, most = PATHS_PER_ROUND): number {
    const { search, problem } = this;
    const priced = groupBy(prices, ([limit]) => limit.source);
    const weighted = problem.cost.map((cost) => costWeight * cost);
    const found: { commodity: Commodity; arcs: number[]; saving: number }[] = [];
    for (const [source, commodities] of this.bySource) {
      search.cost.set(weighted);
      for (const [limit, price] of [undefined, source].flatMap((key) => priced.get(key) ?? [])) {
        for (const arc of limit.arcs) search.cost[arc] += price;
      }
      search.from(source);
      for (const commodity of commodities) {
        const known = getOrCreate(this.paths, commodity, () => []);
        const best = minOf(known, (path) => sumOf(path.arcs, (arc) => search.cost[arc]));
        if (search.distance[commodity.sink] > best - TOLERANCE) continue;
        const saving = commodity.passengers * (best - search.distance[commodity.sink]);
        found.push({ commodity, arcs: search.pathTo(commodity.sink), saving });
      }
    }
    const chosen = found.length > most ? found.toSorted((a, b) => b.saving - a.saving).slice(0, most) : found;
    for (const { commodity, arcs } of chosen) this.paths.get(commodity)?.push(this.pathOver(arcs, commodity.source));
    return sumOf(found, ({ saving }) => saving);
  }

  private pathOver(arcs: number[], source: number): Path {
    const limits = [undefined, source].flatMap((key) => arcs.flatMap((arc) => this.limitsOn.get(key)?.get(arc) ?? []));
    return { arcs, limits, cost: sumOf(arcs, (arc) => this.problem.cost[arc]) };
  }

  private async solveMaster(goal: Goal, solver: Solver, integer: boolean): Promise<Master | undefined> {
    const model = new Model("capacitated-paths");
    const variables = new Map<Path, Variable>();
    const usage = new Map<Limit, { terms: Term[]; fixed: number; possible: number }>();
    for (const [{ passengers }, paths] of this.paths) {
      // Most pairs never get a second path. They take up places, but need no variable.
      if (paths.length > 1) {
        const shares = paths.map(({ cost }) => model.variable({ cost: goal === "cost" ? cost : 0, integer }));
        model.equal(shares, passengers);
        paths.forEach((path, k) => variables.set(path, shares[k]));
      }
      for (const path of paths) {
        const variable = variables.get(path);
        for (const limit of path.limits) {
          const use = getOrCreate(usage, limit, () => ({ terms: [], fixed: 0, possible: 0 }));
          use.possible += passengers;
          if (variable === undefined) use.fixed += passengers;
          else use.terms.push(variable);
        }
      }
    }
    const rows = [...usage]
      .filter(([limit, { possible }]) => possible > limit.capacity + TOLERANCE)
      .map(([limit, { terms, fixed }]) => {
        if (goal === "excess") terms.push([-1, model.variable({ cost: 1 })]);
        return { limit, row: model.atMost(terms, limit.capacity - fixed) };
      });

    const { outcome, solution } = await solver.solve(model);
    // The prices of an interrupted linear program prove nothing.
    if (!solution || (!integer && outcome !== "optimal")) return undefined;
    const priced = (): [Limit, number][] => rows.map(({ limit, row }) => [limit, -solution.dual(row)]);
    return {
      objective: solution.objective,
      flow: this.flowOf(solution, variables),
      prices: () => new Map(priced().filter(([, price]) => price > TOLERANCE ** 2)),
    };
  }

  private flowOf(solution: Solution, variables: ReadonlyMap<Path, Variable>): Flow {
    const onArc = new Float64Array(this.problem.graph.arcCount);
    let cost = 0;
    for (const [commodity, paths] of this.paths) {
      for (const path of paths) {
        const variable = variables.get(path);
        const passengers = variable === undefined ? commodity.passengers : solution.value(variable);
        cost += passengers * path.cost;
        for (const arc of path.arcs) onArc[arc] += passengers;
      }
    }
    return { cost, onArc };
  }
}
