import { type Assignment, edgeLoads } from "../../../core/graph/od-routing";
import type { OdMatrix } from "../../../core/model/od";
import type { Arc } from "../../../core/model/ptn";
import { type Bundling, untilSettled } from "../bundling";
import type { RoutingNetwork } from "../routing-network";
import { type PathChoice, routeOnShortestPaths } from "../sp/shortest-paths";

/**
 * Passengers share a charge for each kilometre that they use, which empties weak edges from round to round. In the end
 * they take the fastest paths over the edges that are still in use.
 */
export function routeWithReduction(
  network: RoutingNetwork,
  od: OdMatrix,
  choice: PathChoice,
  { strength, rounds }: Bundling,
): Assignment {
  const { ptn, rides, time } = network;
  const routeWith = (charge: (arc: Arc) => number): Assignment => {
    const cost = Float64Array.from(rides, (ride, arc) => time[arc] + (ride ? charge(ride) : 0));
    return routeOnShortestPaths(network, od, choice, cost);
  };
  // A line serves both directions, so on lines the busier one counts for both.
  const byDirection = network.graph === ptn.graph;
  const bundled = untilSettled(ptn, rounds, (flow) => {
    const loads = edgeLoads(ptn, flow);
    return routeWith(
      ({ index, edge }) =>
        (strength * ptn.kilometres(edge)) / Math.max(1, byDirection ? flow[index] : loads[edge.index]),
    );
  });
  const loads = edgeLoads(ptn, bundled.flow);
  return routeWith(({ edge }) => (loads[edge.index] > 0 ? 0 : Infinity));
}
