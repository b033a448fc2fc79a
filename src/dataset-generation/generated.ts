import type { OdMatrix } from "../core/model/od";
import type { Ptn, PtnProperties } from "../core/model/ptn";

export interface Generated {
  readonly ptn: Ptn;
  readonly od: OdMatrix;
}

/** Generators lay out undirected networks in kilometres. */
export const IN_KILOMETRES: PtnProperties = { directed: false, lengthFactor: 1, coordinateFactor: 1 };

/** The k-th of `count` places on a circle round the origin, anticlockwise from the east. */
export function onCircle(radius: number, k: number, count: number): { x: number; y: number } {
  const angle = (2 * Math.PI * k) / count;
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}
