import type { Ptn, Stop } from "../../core/model/ptn";
import { ptnOnNodes } from "../links";

/** Two stops with no time between them would each hide the other's neighbours, and fall out of the network. */
const LEAST_TIME = 1e-6;

/** The PTN in which two stops are joined if no fastest path between them passes a third. */
export function joinedByFastestPaths(infrastructure: Ptn, stops: ReadonlySet<Stop>): Ptn {
  const paths = infrastructure.shortestPaths((edge) => Math.max(edge.lower, LEAST_TIME));
  return ptnOnNodes(infrastructure, stops, (source) => {
    const { distance, cost, reached } = paths.from(source.index);
    const others = Array.from(reached.subarray(1), (index) => infrastructure.stops[index]);
    const behindStop = new Set<Stop>();
    for (const node of others) {
      if (!stops.has(node) && !behindStop.has(node)) continue;
      for (const { index, head } of infrastructure.arcsFrom(node)) {
        if (distance[node.index] + cost[index] - distance[head.index] < LEAST_TIME / 10) behindStop.add(head);
      }
    }
    return others
      .filter((node) => stops.has(node) && !behindStop.has(node))
      .map((node) => paths.pathTo(node.index).map((arc) => infrastructure.arcs[arc]));
  }).ptn;
}
