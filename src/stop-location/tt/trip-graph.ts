import { type CostedArc, searchOver } from "../../core/graph/costed-arcs";
import type { Dijkstra } from "../../core/graph/dijkstra";
import type { Footpath, Nodes } from "../../core/model/infrastructure";
import type { OdMatrix } from "../../core/model/od";
import type { Stop } from "../../core/model/ptn";

export interface TripArc extends CostedArc {
  /** The arc is open only if this node is a stop. */
  readonly needsStop?: Stop;
  /** The arc is open only if this node is none. */
  readonly needsNoStop?: Stop;
}

/** The passengers of one origin. */
export interface Commodity {
  readonly source: number;
  /** Passengers by vertex. */
  readonly demand: ReadonlyMap<number, number>;
}

const LAYERS = ["origin", "departure", "arrival", "destination"] as const;

/** Every possible trip: a walk to a stop, a ride over at least one edge, and a walk from a stop. */
export class TripGraph {
  readonly arcs: readonly TripArc[];
  readonly commodities: readonly Commodity[];
  private readonly search: Dijkstra;

  /** @param passingTime what passing a node costs; passing a stop costs twice that */
  constructor(
    private readonly nodes: Nodes,
    footpaths: readonly Footpath[],
    od: OdMatrix,
    passingTime: number,
  ) {
    const { network, possibleStops } = nodes;
    const [origin, departure, arrival, destination] = LAYERS.map(
      (_, layer) => (node: Stop) => LAYERS.length * node.index + layer,
    );
    const destinations = new Set(od.pairs.map((pair) => pair.destination));
    const arcs: TripArc[] = network.arcs.map(({ tail, head, edge }) => {
      return { tail: departure(tail), head: arrival(head), cost: edge.lower };
    });
    for (const node of network.stops) {
      const passage = { tail: arrival(node), head: departure(node), cost: passingTime };
      if (possibleStops.has(node)) arcs.push({ ...passage, needsNoStop: node }, { ...passage, cost: 2 * passingTime });
      else arcs.push(passage);
    }
    for (const { from, to, edge } of footpaths) {
      if (possibleStops.has(to) && od.byOrigin.has(from.id)) {
        arcs.push({ tail: origin(from), head: departure(to), cost: edge.length, needsStop: to });
      }
      if (possibleStops.has(from) && destinations.has(to.id)) {
        arcs.push({ tail: arrival(from), head: destination(to), cost: edge.length, needsStop: from });
      }
    }
    this.arcs = arcs;
    this.commodities = Array.from(od.byOrigin, ([id, pairs]) => ({
      source: origin(network.stopById.get(id)),
      demand: new Map(pairs.map((pair) => [destination(network.stopById.get(pair.destination)), pair.passengers])),
    }));
    this.search = searchOver(LAYERS.length * network.stops.length, arcs);
  }

  nodeOf(vertex: number): Stop {
    return this.nodes.network.stops[Math.floor(vertex / LAYERS.length)];
  }

  /** The arcs that an origin's passengers may have a use for. */
  arcsOf({ source, demand }: Commodity): TripArc[] {
    const isIn = (layer: (typeof LAYERS)[number], vertex: number): boolean => LAYERS[vertex % LAYERS.length] === layer;
    return this.arcs.filter(
      ({ tail, head }) =>
        (tail === source || !isIn("origin", tail)) && (demand.has(head) || !isIn("destination", head)),
    );
  }

  /** Shortest paths if just these nodes are stops. The search is valid until the next call. */
  pathsWith(stops: ReadonlySet<Stop>): Dijkstra {
    this.arcs.forEach(({ cost, needsStop, needsNoStop }, arc) => {
      const closed = (needsStop && !stops.has(needsStop)) || (needsNoStop && stops.has(needsNoStop));
      this.search.cost[arc] = closed ? Infinity : cost;
    });
    return this.search;
  }

  /** The time of all passengers; Infinity if one has no trip. */
  totalTime(stops: ReadonlySet<Stop>): number {
    const paths = this.pathsWith(stops);
    let total = 0;
    for (const { source, demand } of this.commodities) {
      const { distance } = paths.from(source);
      for (const [sink, passengers] of demand) total += passengers * distance[sink];
      if (total === Infinity) break;
    }
    return total;
  }
}
