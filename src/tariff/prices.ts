import { twoDecimals } from "../core/io/numbers";
import type { Ptn, Stop } from "../core/model/ptn";

export interface StopPair {
  readonly origin: Stop;
  readonly destination: Stop;
}

/** The price of a journey between two different stops. */
export type PriceMatrix = (pair: StopPair) => number;

export function stopsById(ptn: Ptn): Stop[] {
  return ptn.stops.toSorted((a, b) => a.id - b.id);
}

/** All ordered pairs of stops, sorted by ids. */
export function allPairs(ptn: Ptn): StopPair[] {
  const stops = stopsById(ptn);
  return stops.flatMap((origin) => stops.map((destination) => ({ origin, destination })));
}

/** The pairs of different stops: those that a tariff has to price. */
export function nonTrivialPairs(ptn: Ptn): StopPair[] {
  return allPairs(ptn).filter(({ origin, destination }) => origin !== destination);
}

/** The position of a pair in a square matrix over the stops. */
export function pairIndex(ptn: Ptn, { origin, destination }: StopPair): number {
  return origin.index * ptn.stops.length + destination.index;
}

export function roundToCents(price: number): number {
  return Number(twoDecimals(price));
}
