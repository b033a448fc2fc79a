import { maxOf, sumOf } from "../../../core/collections";
import type { Config } from "../../../core/config/config";
import { Dijkstra } from "../../../core/graph/dijkstra";
import { KShortestPaths } from "../../../core/graph/k-shortest-paths";
import { allOrNothing, type Assignment } from "../../../core/graph/od-routing";
import type { OdMatrix } from "../../../core/model/od";
import { ptnFlow, type RoutingNetwork } from "../routing-network";

/** Each pair spreads over its `paths` shortest loopless paths, in proportion to exp(beta * cost). */
export interface PathChoice {
  readonly paths: number;
  readonly beta: number;
}

export function pathChoiceOf(config: Config): PathChoice {
  return {
    paths: config.integer("load_generator_number_of_shortest_paths", { min: 1 }),
    beta: config.number("load_generator_sp_distribution_factor"),
  };
}

function logit({ ptn, graph }: RoutingNetwork, od: OdMatrix, cost: Float64Array, choice: PathChoice): Assignment {
  const search = new KShortestPaths(graph, cost);
  const flow = new Float64Array(graph.arcCount);
  let stranded = 0;
  for (const { origin, destination, passengers } of od.pairs) {
    const paths = search.between(ptn.stopById.get(origin).index, ptn.stopById.get(destination).index, choice.paths);
    if (paths.length === 0) stranded += passengers;
    // Relative to the best path, as exp underflows for times in seconds.
    const best = maxOf(paths, (path) => choice.beta * path.cost);
    const odds = paths.map((path) => Math.exp(choice.beta * path.cost - best));
    const total = sumOf(odds, (share) => share);
    paths.forEach(({ arcs }, k) => {
      for (const arc of arcs) flow[arc] += (passengers * odds[k]) / total;
    });
  }
  return { flow, stranded };
}

/** The passengers by PTN arc if all choose their paths by `cost`. */
export function routeOnShortestPaths(
  network: RoutingNetwork,
  od: OdMatrix,
  choice: PathChoice,
  cost = network.time,
): Assignment {
  const { flow, stranded } =
    choice.paths === 1
      ? allOrNothing(network.ptn, od, new Dijkstra(network.graph, cost))
      : logit(network, od, cost, choice);
  return { flow: ptnFlow(network, flow), stranded };
}
