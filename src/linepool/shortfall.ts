import { linesByEdge, type Route } from "../core/model/line";
import type { Edge, EdgeLoad, Ptn } from "../core/model/ptn";
import { Model, sum } from "../core/solver/model";
import type { Solver } from "../core/solver/solver";

/** The edges that stay below their lower frequency bound at best. None means that the pool admits a line concept. */
export async function underservedEdges(
  ptn: Ptn,
  loads: readonly EdgeLoad[],
  routes: readonly Route[],
  solver: Solver,
): Promise<Edge[]> {
  const model = new Model("pool-feasibility");
  const frequency = model.integers(routes);
  const shortfall = model.reals(ptn.edges, { cost: 1 });
  const routesOn = linesByEdge(ptn, routes);
  for (const edge of ptn.edges) {
    const { minFrequency, maxFrequency } = loads[edge.index];
    const served = sum(routesOn[edge.index], frequency);
    model.atLeast([...served, shortfall(edge)], minFrequency);
    model.atMost(served, maxFrequency);
    model.start(shortfall(edge), minFrequency);
  }
  const solution = await solver.solveOrFail(model);
  return ptn.edges.filter((edge) => solution.value(shortfall(edge)) > 0.5);
}
