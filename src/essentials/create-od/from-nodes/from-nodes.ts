import { groupBy } from "../../../core/collections";
import type { TravelTimes } from "../../../core/config/time-model";
import { searchOver } from "../../../core/graph/costed-arcs";
import type { Footpath } from "../../../core/model/infrastructure";
import type { OdMatrix, OdPair } from "../../../core/model/od";
import type { Ptn, Stop } from "../../../core/model/ptn";

export interface NodeDemand {
  readonly ptn: Ptn;
  readonly nodes: Ptn;
  /** The node of each stop, by stop index. */
  readonly nodeOfStop: readonly Stop[];
  readonly footpaths: readonly Footpath[];
  readonly od: OdMatrix;
  readonly times: TravelTimes;
}

/** The passengers between two nodes, with the stops where they first board and last alight. */
export interface AssignedPair extends OdPair {
  readonly originNode: number;
  readonly destinationNode: number;
}

export interface StopAssignment {
  readonly assigned: readonly AssignedPair[];
  /** The passengers who have no path at all. The rest walk. */
  readonly stranded: number;
}

/** Routes each pair of nodes on its fastest path. It may walk one edge at each end, and between any two stops. */
export function assignToStops(demand: NodeDemand, walkingUtility: number): StopAssignment {
  const { ptn, nodes, nodeOfStop, footpaths, od, times } = demand;
  // The vertices are the stops, and then each node as an origin and as a destination.
  const origin = (node: Stop): number => ptn.stops.length + 2 * node.index;
  const destination = (node: Stop): number => origin(node) + 1;
  const stopsAt = groupBy(ptn.stops, (stop) => nodeOfStop[stop.index]);
  const stopVertices = (node: Stop): number[] => stopsAt.get(node)?.map((stop) => stop.index) ?? [];

  // The rides come first, so that they keep their arc indices.
  const arcs = ptn.arcs.map(({ tail, head, edge }) => {
    return { tail: tail.index, head: head.index, cost: times.drive(edge) + times.dwell };
  });
  nodeOfStop.forEach((node, stop) => {
    arcs.push({ tail: origin(node), head: stop, cost: times.dwell }, { tail: stop, head: destination(node), cost: 0 });
  });
  for (const { from, to, edge } of footpaths) {
    const cost = walkingUtility * edge.length;
    for (const tail of [origin(from), ...stopVertices(from)]) {
      arcs.push({ tail, head: destination(to), cost });
      for (const head of stopVertices(to)) arcs.push({ tail, head, cost: cost + times.dwell });
    }
  }

  const paths = searchOver(ptn.stops.length + 2 * nodes.stops.length, arcs);
  const assigned: AssignedPair[] = [];
  let stranded = 0;
  for (const [originNode, pairs] of od.byOrigin) {
    paths.from(origin(nodes.stopById.get(originNode)));
    for (const { destination: destinationNode, passengers } of pairs) {
      const path = paths.pathTo(destination(nodes.stopById.get(destinationNode)));
      if (path.length === 0) stranded += passengers;
      const rides = path.filter((arc) => arc < ptn.arcs.length).map((arc) => ptn.arcs[arc]);
      if (rides.length === 0) continue;
      const [first, last] = [rides[0].tail, rides[rides.length - 1].head];
      assigned.push({ originNode, origin: first.id, destination: last.id, destinationNode, passengers });
    }
  }
  return { assigned, stranded };
}
