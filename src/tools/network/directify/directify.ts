import { ptnOf } from "../../../core/files/ptn";
import { unquoted } from "../../../core/io/columns";
import { directionsOf, type Line, lineOver } from "../../../core/model/line";
import type { Ptn } from "../../../core/model/ptn";

/** The k-th edge becomes the edges 2k - 1, from left to right, and 2k. */
export function directedPtn(ptn: Ptn): Ptn {
  return ptnOf(
    ptn.stops.map((stop) => ({ ...stop, shortName: unquoted(stop.shortName), longName: unquoted(stop.longName) })),
    ptn.arcs.map(({ index, edge, tail, head }) => ({ ...edge, id: index + 1, left: tail.id, right: head.id })),
    { ...ptn.properties, directed: true },
  );
}

/** Values by edge index, for the edges of the directed PTN. */
export function forBothDirections<T>(ptn: Ptn, values: readonly T[]): T[] {
  return ptn.arcs.map((arc) => values[arc.edge.index]);
}

/** The k-th line becomes the lines 2k - 1, forward, and 2k. Both keep its other properties. */
export function directedLines<L extends Line>(ptn: Ptn, directed: Ptn, lines: readonly L[]): L[] {
  return lines.flatMap((line, k) =>
    directionsOf(line, ptn).map(({ edges, stops }, direction) => {
      const arcs = edges.map((edge, position) => directed.edges[ptn.arcOf(edge, stops[position]).index]);
      return { ...line, ...lineOver(2 * k + direction + 1, arcs, true) };
    }),
  );
}
