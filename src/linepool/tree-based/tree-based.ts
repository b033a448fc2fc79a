import type { Line } from "../../core/model/line";
import type { Edge } from "../../core/model/ptn";
import type { Solver } from "../../core/solver/solver";
import { numbered, singleEdge } from "../route-set";
import { underservedEdges } from "../shortfall";
import { PoolGrower, type PoolInput, type TreeBasedParameters } from "./pool-grower";

export interface TreeBasedPool {
  readonly lines: Line[];
  /** Edges that no longer line could serve well enough, and that became lines of their own. */
  readonly shuttles: Edge[];
  /** Edges whose lower frequency bound no concept from the pool can meet. */
  readonly underserved: Edge[];
}

/**
 * The pool heuristic of Gattermann, Harbering and Schöbel (Line pool generation, 2017): lines are paths in spanning
 * trees, and each round favours the edges that the pool cannot yet serve often enough. Of a tree's paths it takes only
 * those that cover many such edges with little detour, so the pool is small and its lines are long.
 */
export async function treeBasedPool(
  input: PoolInput,
  parameters: TreeBasedParameters,
  solver: Solver,
): Promise<TreeBasedPool> {
  const { ptn, restrictions } = input;
  const { shortestPathRatio } = parameters;
  const grower = new PoolGrower(input, parameters);
  const { pool, loads } = grower;
  const shortEdges = (): Promise<Edge[]> => underservedEdges(ptn, loads, pool.routes, solver);

  let underserved = grower.busiestEdges();
  for (let round = 0; round < parameters.maxIterations && underserved.length > 0; round++) {
    grower.cover(underserved, parameters);
    underserved = await shortEdges();
  }
  // So far the pool suits the operator. Passengers also need the choice of lines without any detour.
  const needed = ptn.edges.filter((edge) => loads[edge.index].minFrequency > 0);
  grower.cover(needed, { ...parameters, maxDetour: 1 });
  if (shortestPathRatio !== undefined) grower.addShortestPaths(shortestPathRatio);
  if (parameters.appendSingleEdges) for (const edge of ptn.edges.filter(grower.isOpen)) pool.add(singleEdge(edge));

  if (underserved.length > 0) underserved = await shortEdges();
  if (underserved.length > 0) {
    grower.coverAnyhow(underserved);
    underserved = await shortEdges();
  }
  // Like shortest paths, single edges keep to neither terminals nor durations.
  const mayShuttle = shortestPathRatio !== undefined || !(restrictions.terminals ?? restrictions.allowsDuration);
  const shuttles = mayShuttle ? underserved.filter((edge) => pool.add(singleEdge(edge))) : [];
  if (shuttles.length > 0) underserved = await shortEdges();

  const longestFirst = pool.routes.sort((a, b) => b.edges.length - a.edges.length);
  return { lines: numbered(ptn, longestFirst), shuttles, underserved };
}
