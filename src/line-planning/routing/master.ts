import { getOrCreate, range } from "../../core/collections";
import { type Constraint, type Family, Model, sum, type Term } from "../../core/solver/model";
import type { Solution } from "../../core/solver/solver";
import type { LineChoice } from "../line-choice";
import {
  chooseLines,
  excessUsage,
  type Plan,
  planWith,
  type Prices,
  type Routing,
  type RoutingProblem,
} from "./problem";

/**
 * "feasibility" is the linear program that minimises the share of commodities left behind, "relaxation" the one with the
 * problem's objective, and "integer" the problem itself.
 */
export type Stage = "feasibility" | "relaxation" | "integer";

/** The master program of column generation: a routing problem, restricted to some routings. */
export class Master<R extends Routing> {
  readonly model: Model;
  private readonly lines: LineChoice;
  private readonly share: Family<R>;
  private readonly carried: Constraint[];
  private readonly supplied = new Map<number, Constraint>();
  private readonly routingBudget?: Constraint;
  /** Of the routings' cost in the objective. */
  private readonly weight: number;

  constructor(
    private readonly problem: RoutingProblem<R>,
    private readonly routings: readonly R[],
    stage: Stage,
  ) {
    const { travellers, routingBudget } = problem;
    const model = (this.model = new Model(problem.name));
    const lines = (this.lines = chooseLines(model, problem, stage !== "integer"));
    const whole = stage === "integer" && problem.integral;
    this.share = whole ? model.binaries(routings, { name: "share" }) : model.reals(routings, { name: "share" });

    const shares = range(travellers.commodities).map((): Term[] =>
      stage === "feasibility" ? [model.variable({ name: "left", cost: 1 })] : [],
    );
    const usage = new Map<number, Term[]>();
    for (const routing of routings) {
      const share = this.share(routing);
      shares[routing.commodity].push(share);
      for (const [resource, amount] of routing.usage) getOrCreate(usage, resource, () => []).push([amount, share]);
    }
    this.carried = shares.map((terms) => model.equal(terms, 1));
    for (const [resource, terms] of usage) {
      this.supplied.set(resource, model.atMost(excessUsage(lines, travellers.resource(resource), terms), 0));
    }

    const routingCost = sum(routings, this.share, (routing) => routing.cost);
    if (routingBudget !== undefined && routingBudget < Infinity) {
      this.routingBudget = model.atMost(routingCost, routingBudget);
    }
    this.weight = stage !== "feasibility" && routingBudget === undefined ? 1 : 0;
    if (stage !== "feasibility") model.addToObjective(routingBudget === undefined ? routingCost : lines.cost());
  }

  startFrom({ frequencies, shares }: Plan<R>): void {
    this.lines.startFrom(frequencies);
    for (const [routing, share] of shares) this.model.start(this.share(routing), share);
  }

  planIn(solution: Solution): Plan<R> {
    const shares = this.routings.map((routing) => [routing, solution.value(this.share(routing))] as const);
    return planWith(
      this.problem,
      this.lines.frequenciesIn(solution),
      new Map(shares.filter(([, share]) => share > 1e-12)),
    );
  }

  /** The duals, as prices. */
  pricesIn(solution: Solution): Prices {
    const price = (row: Constraint): number => Math.max(0, -solution.dual(row));
    const prices = Array.from(this.supplied, ([resource, row]) => [resource, price(row)] as const);
    return {
      weight: this.weight + (this.routingBudget === undefined ? 0 : price(this.routingBudget)),
      of: new Map(prices.filter(([, value]) => value > 0)),
    };
  }

  /** What a commodity pays now. A routing with a lower price improves the solution. */
  fareIn(solution: Solution, commodity: number): number {
    return solution.dual(this.carried[commodity]);
  }
}
