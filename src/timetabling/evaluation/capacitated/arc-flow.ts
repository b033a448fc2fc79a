import { groupBy, range, sumOf } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { Model, sum } from "../../../core/solver/model";
import type { Solver } from "../../../core/solver/solver";
import type { Flow, FlowProblem } from "./flow-problem";

/** The flow problem with one variable per origin and arc. It is large, but exact for whole passengers too. */
export async function arcFlow(problem: FlowProblem, solver: Solver, integer: boolean): Promise<Flow & { gap: number }> {
  const { graph, cost, commodities, limits } = problem;
  const arcs = range(graph.arcCount);
  const reversed = graph.reversed();
  const model = new Model("capacitated-arcs");
  const origins = Array.from(
    groupBy(commodities, ({ source }) => source),
    ([source, pairs]) => {
      const x = model[integer ? "integers" : "reals"](arcs, { cost: (arc) => cost[arc] });
      const supply = new Float64Array(graph.vertexCount);
      for (const { sink, passengers } of pairs) {
        supply[source] += passengers;
        supply[sink] -= passengers;
      }
      supply.forEach((amount, vertex) => {
        model.equal([...sum(graph.arcsFrom(vertex), x), ...sum(reversed.arcsFrom(vertex), x, -1)], amount);
      });
      return { source, x };
    },
  );
  for (const limit of limits) {
    const counted = origins.filter(({ source }) => source === (limit.source ?? source));
    model.atMost(
      counted.flatMap(({ x }) => sum(limit.arcs, x)),
      limit.capacity,
    );
  }

  const { outcome, solution } = await solver.solve(model);
  if (outcome === "infeasible") throw errors.infeasible("The vehicles cannot carry the demand in whole passengers.");
  if (!solution) throw errors.noSolution();
  const onArc = Float64Array.from(arcs, (arc) => sumOf(origins, ({ x }) => solution.value(x(arc))));
  return { cost: solution.objective, onArc, gap: solution.gap };
}
