import { type EdgeRow, ptnOf, type StopRow } from "../../core/files/ptn";
import type { Stop } from "../../core/model/ptn";
import { type Generated, IN_KILOMETRES, onCircle } from "../generated";
import { type RingDemand, ringOd } from "./demand";

export interface Rings {
  readonly rings: number;
  readonly stopsPerRing: number;
  /** The distance from ring to ring. */
  readonly radius: number;
  readonly unitLengths: boolean;
  readonly demand: RingDemand;
}

/** The manual fixes them for every edge. */
const TIME_BOUNDS = { lower: 1, upper: 20 };

/** Concentric rings round a centre, joined by spokes. */
export function ringNetwork({ rings, stopsPerRing, radius, unitLengths, demand }: Rings): Generated {
  const stops: StopRow[] = [{ id: 1, shortName: "0", longName: "R0B0", x: 0, y: 0 }];
  const edges: EdgeRow[] = [];
  const join = (left: number, right: number, length: number): void => {
    edges.push({ id: edges.length + 1, left, right, length: unitLengths ? 1 : length, ...TIME_BOUNDS });
  };
  for (let ring = 1; ring <= rings; ring++) {
    const chord = 2 * ring * radius * Math.sin(Math.PI / stopsPerRing);
    for (let k = 0; k < stopsPerRing; k++) {
      const id = stops.length + 1;
      stops.push({
        id,
        shortName: `${ring}${k}`,
        longName: `R${ring}B${k}`,
        ...onCircle(ring * radius, k, stopsPerRing),
      });
      join(ring === 1 ? 1 : id - stopsPerRing, id, radius);
      if (k > 0) join(id - 1, id, chord);
      if (k === stopsPerRing - 1) join(id, id - k, chord);
    }
  }
  const ptn = ptnOf(stops, edges, IN_KILOMETRES);
  const ringOf = (stop: Stop): number => Math.ceil(stop.index / stopsPerRing);
  return { ptn, od: ringOd(ptn, (edge) => ringOf(edge.left) !== ringOf(edge.right), demand) };
}
