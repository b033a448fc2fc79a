import { roundHalfEven } from "../../core/arithmetic";
import { OdMatrix, type OdPair } from "../../core/model/od";
import type { Edge, Ptn, Stop } from "../../core/model/ptn";
import { Random } from "../../core/random";

export const DEMAND_TYPES = ["UNIFORM", "UNIFORM_CENTRE", "RANDOM", "RANDOM_NEIGHBOUR_CENTRE", "SPOKE_RING"] as const;

export interface RingDemand {
  readonly type: (typeof DEMAND_TYPES)[number];
  readonly seed: number;
  /** For SPOKE_RING. */
  readonly spokeDemand: number;
  readonly ringDemand: number;
  readonly scale: number;
}

/** Symmetric demand in a network whose first stop is the centre. */
export function ringOd(ptn: Ptn, isSpoke: (edge: Edge) => boolean, demand: RingDemand): OdMatrix {
  const random = new Random(demand.seed);
  const between = (least: number, most: number): number => least + random.below(most - least + 1);
  const paths = ptn.shortestPaths((edge) => ptn.beeline(edge.left, edge.right));
  const [centre] = ptn.stops;

  function passengersBetween(from: Stop, to: Stop): number {
    switch (demand.type) {
      case "UNIFORM":
        return 1;
      case "UNIFORM_CENTRE":
        return from === centre ? 100 : 10;
      case "RANDOM":
        return between(1, 100);
      case "RANDOM_NEIGHBOUR_CENTRE":
        if (from === centre) return between(40, 150);
        return ptn.edgeBetween(from, to) ? between(20, 50) : between(0, 30);
      case "SPOKE_RING": {
        const edges = paths.pathTo(to.index).map((arc) => ptn.arcs[arc].edge);
        const spokes = edges.filter(isSpoke).length;
        return roundHalfEven(
          demand.scale * (demand.spokeDemand / (spokes + 1) + demand.ringDemand / (edges.length - spokes + 1)),
        );
      }
    }
  }

  const pairs: OdPair[] = [];
  for (const from of ptn.stops) {
    paths.from(from.index);
    for (const to of ptn.stops.slice(from.index + 1)) {
      const passengers = passengersBetween(from, to);
      pairs.push(
        { origin: from.id, destination: to.id, passengers },
        { origin: to.id, destination: from.id, passengers },
      );
    }
  }
  return new OdMatrix(pairs);
}
