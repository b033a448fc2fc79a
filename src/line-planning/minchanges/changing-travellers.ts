import { KShortestPaths } from "../../core/graph/k-shortest-paths";
import type { PoolLine } from "../../core/model/line";
import type { OdMatrix, OdPair } from "../../core/model/od";
import type { Edge } from "../../core/model/ptn";
import { boardingsByStop } from "../boardings";
import { bothWaysTogether } from "../direct/direct-demand";
import { noConcept } from "../infeasibility";
import type { LinePlanningInstance } from "../instance";
import type { Offer, Prices, Resource, Routing, Travellers } from "../routing/problem";
import { Corridor, type Itinerary } from "./corridor";

export interface ChangeParameters {
  readonly od: OdMatrix;
  readonly capacity: number;
  /** Passengers keep to this many shortest paths of the PTN, by length. */
  readonly ptnPaths: number;
  readonly maxChanges?: number;
}

/** Passengers whose cost is their transfers. The resources are the seats on each edge of each line, for both directions. */
export class ChangingTravellers implements Travellers<Routing> {
  private readonly demands: readonly (OdPair & { corridors: Corridor[] })[];
  private readonly positions: ReadonlyMap<PoolLine, number>;
  private readonly maxLegs: number;

  constructor(
    private readonly instance: LinePlanningInstance,
    private readonly parameters: ChangeParameters,
  ) {
    const { ptn, pool } = instance;
    const boardings = boardingsByStop(ptn, pool);
    const search = new KShortestPaths(
      ptn.graph,
      Float64Array.from(ptn.arcs, (arc) => arc.edge.length),
    );
    this.demands = bothWaysTogether(ptn, parameters.od.pairs).map((pair) => {
      const [origin, destination] = [pair.origin, pair.destination].map((stop) => ptn.stopById.get(stop).index);
      const paths = search.between(origin, destination, parameters.ptnPaths);
      return {
        ...pair,
        corridors: paths.map(
          ({ arcs }) =>
            new Corridor(
              arcs.map((arc) => ptn.arcs[arc]),
              boardings,
            ),
        ),
      };
    });
    this.positions = new Map(pool.map((line, position) => [line, position]));
    this.maxLegs = (parameters.maxChanges ?? Infinity) + 1;
  }

  get commodities(): number {
    return this.demands.length;
  }

  resource(resource: number): Resource {
    const { ptn, pool } = this.instance;
    const [line, edge] = [pool[Math.floor(resource / ptn.edges.length)], ptn.edges[resource % ptn.edges.length]];
    return { line, edge, perRun: this.parameters.capacity };
  }

  *offers({ weight, of }: Prices): Generator<Offer<Routing>> {
    const fares = { transfer: weight, ride: (line: PoolLine, edge: Edge) => of.get(this.seatsOf(line, edge)) ?? 0 };
    for (const [commodity, { origin, destination, passengers, corridors }] of this.demands.entries()) {
      let best: Itinerary | undefined;
      for (const corridor of corridors) {
        for (best of corridor.itineraries(fares, this.maxLegs, () => (best?.price ?? Infinity) - 1e-12));
      }
      const cheapest = best;
      if (!cheapest) {
        throw noConcept(
          `No lines of the pool lead from stop ${origin} to stop ${destination} ` +
            "within lc_minchanges_nr_ptn_paths and lc_minchanges_nr_max_changes.",
        );
      }
      yield { commodity, price: passengers * cheapest.price, routing: () => this.routingOf(commodity, cheapest) };
    }
  }

  /** All routings there are; undefined if they are more than `most`. */
  allRoutings(most: number): Routing[] | undefined {
    const all: [number, Itinerary][] = [];
    for (const [commodity, { corridors }] of this.demands.entries()) {
      for (const corridor of corridors) {
        for (const itinerary of corridor.itineraries({ transfer: 0, ride: () => 0 }, this.maxLegs, () => Infinity)) {
          if (all.push([commodity, itinerary]) > most) return undefined;
        }
      }
    }
    return all.map(([commodity, itinerary]) => this.routingOf(commodity, itinerary));
  }

  private seatsOf(line: PoolLine, edge: Edge): number {
    return (this.positions.get(line) ?? NaN) * this.instance.ptn.edges.length + edge.index;
  }

  private routingOf(commodity: number, { legs }: Itinerary): Routing {
    const { passengers } = this.demands[commodity];
    const seats = legs.flatMap(({ line, edges }) => edges.map((edge) => this.seatsOf(line, edge)));
    return { commodity, cost: passengers * (legs.length - 1), usage: new Map(seats.map((seat) => [seat, passengers])) };
  }
}
