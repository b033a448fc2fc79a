import type { TravelTimes } from "../../core/config/time-model";
import { ChangeAndGo } from "../../core/graph/change-and-go";
import type { Digraph } from "../../core/graph/digraph";
import type { Route } from "../../core/model/line";
import type { Arc, Ptn } from "../../core/model/ptn";

/** The graph in which passengers choose their paths. Its first vertices are the stops. */
export interface RoutingNetwork {
  readonly ptn: Ptn;
  readonly graph: Digraph;
  /** Per arc. A ride includes the dwell after it. */
  readonly time: Float64Array;
  /** The PTN arc over which each arc rides; undefined for boarding and alighting. */
  readonly rides: readonly (Arc | undefined)[];
}

export function onPtn(ptn: Ptn, { drive, dwell }: TravelTimes): RoutingNetwork {
  return {
    ptn,
    graph: ptn.graph,
    time: Float64Array.from(ptn.arcs, (arc) => drive(arc.edge) + dwell),
    rides: ptn.arcs,
  };
}

/** @param change what a change costs instead of the dwell, its penalty included */
export function onLines(
  ptn: Ptn,
  lines: readonly Route[],
  { drive, dwell }: TravelTimes,
  change: number,
): RoutingNetwork {
  const changeAndGo = new ChangeAndGo(ptn, lines);
  return {
    ptn,
    graph: changeAndGo.graph,
    time: changeAndGo.costs({ ride: (arc) => drive(arc.edge) + dwell, board: () => 0, alight: () => change - dwell }),
    rides: changeAndGo.links.map((link) => (link.type === "ride" ? link.arc : undefined)),
  };
}

/** A flow in the network as passengers by PTN arc. */
export function ptnFlow({ ptn, rides }: RoutingNetwork, flow: Float64Array): Float64Array {
  const total = new Float64Array(ptn.arcs.length);
  rides.forEach((ride, arc) => ride && (total[ride.index] += flow[arc]));
  return total;
}
