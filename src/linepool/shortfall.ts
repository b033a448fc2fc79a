import { sumOf } from "../core/collections";
import { linesByEdge, type Route } from "../core/model/line";
import type { Edge, EdgeLoad, Ptn } from "../core/model/ptn";
import { Model, sum } from "../core/solver/model";
import type { Solver } from "../core/solver/solver";

export interface Shortfall {
  /** The edges that stay below their lower bound. None means that the routes admit a line concept. */
  readonly underserved: Edge[];
  /** The edges that are at their upper bound. */
  readonly full: Edge[];
}

/** Frequencies that keep the upper bounds and miss the lower ones by as little as possible. */
export async function leastShortfall(
  ptn: Ptn,
  loads: readonly EdgeLoad[],
  routes: readonly Route[],
  solver: Solver,
): Promise<Shortfall> {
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
  const servedOn = (edge: Edge): number => sumOf(routesOn[edge.index], (route) => solution.value(frequency(route)));
  return {
    underserved: ptn.edges.filter((edge) => servedOn(edge) < loads[edge.index].minFrequency),
    full: ptn.edges.filter((edge) => servedOn(edge) >= loads[edge.index].maxFrequency),
  };
}
