import { groupBy } from "../../../core/collections";
import type { Footpath } from "../../../core/model/infrastructure";
import type { OdMatrix } from "../../../core/model/od";
import type { Stop } from "../../../core/model/ptn";

/** Each holds per node, and is off if undefined. */
export interface WalkingLimits {
  readonly amount?: number;
  /** Relative to the node's shortest footpath to a possible stop. */
  readonly ratio?: number;
}

/** The footpaths whose edge is among the shortest from some origin to a possible stop, in their old order. */
export function shortestFootpaths(
  footpaths: readonly Footpath[],
  possibleStops: ReadonlySet<Stop>,
  od: OdMatrix,
  { amount, ratio }: WalkingLimits,
): Footpath[] {
  const access = footpaths.filter(({ from, to }) => od.byOrigin.has(from.id) && possibleStops.has(to));
  const kept = new Set(
    [...groupBy(access, (footpath) => footpath.from).values()].flatMap((ofNode) => {
      const ranked = ofNode.map((footpath) => footpath.edge).sort((a, b) => a.length - b.length);
      return ranked.slice(0, amount).filter((edge) => ratio === undefined || edge.length <= ratio * ranked[0].length);
    }),
  );
  return footpaths.filter((footpath) => kept.has(footpath.edge));
}

/** The ids of the nodes with demand that are no possible stops and have no footpath for it to or from one. */
export function cutOffNodes(footpaths: readonly Footpath[], possibleStops: ReadonlySet<Stop>, od: OdMatrix): number[] {
  const own = Array.from(possibleStops, (node) => node.id);
  const boarding = new Set(own.concat(footpaths.filter(({ to }) => possibleStops.has(to)).map(({ from }) => from.id)));
  const alighting = new Set(own.concat(footpaths.filter(({ from }) => possibleStops.has(from)).map(({ to }) => to.id)));
  const origins = [...od.byOrigin.keys()].filter((id) => !boarding.has(id));
  return [...new Set([...origins, ...od.pairs.map((pair) => pair.destination).filter((id) => !alighting.has(id))])];
}
