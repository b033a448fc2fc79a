import { directionsOf, type Route } from "../core/model/line";
import type { Edge, Ptn } from "../core/model/ptn";

/** A place to get on a line: `route` is the line in one direction, and its next edge is `route.edges[position]`. */
export interface Boarding<L> {
  readonly line: L;
  readonly route: Route;
  readonly position: number;
}

/** A stretch of a journey on one line. */
export interface Leg<L> {
  readonly line: L;
  readonly edges: readonly Edge[];
}

/** By stop index. */
export function boardingsByStop<L extends Route>(ptn: Ptn, lines: readonly L[]): Boarding<L>[][] {
  const boardings = ptn.stops.map((): Boarding<L>[] => []);
  for (const line of lines) {
    for (const route of directionsOf(line, ptn)) {
      route.edges.forEach((_, position) => boardings[route.stops[position].index].push({ line, route, position }));
    }
  }
  return boardings;
}
