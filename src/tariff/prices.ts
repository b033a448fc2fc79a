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

/** All ordered pairs of stops, sorted by ids. They come one at a time, as a large network has millions. */
export function* allPairs(ptn: Ptn): Generator<StopPair> {
  const stops = stopsById(ptn);
  for (const origin of stops) for (const destination of stops) yield { origin, destination };
}

/** The pairs of different stops: those that a tariff has to price. `keeps` selects among them. */
export function nonTrivialPairs(ptn: Ptn, keeps: (pair: StopPair) => boolean = () => true): StopPair[] {
  const pairs: StopPair[] = [];
  for (const pair of allPairs(ptn)) if (pair.origin !== pair.destination && keeps(pair)) pairs.push(pair);
  return pairs;
}

/** The position of a pair in a square matrix over the stops. */
export function pairIndex(ptn: Ptn, { origin, destination }: StopPair): number {
  return origin.index * ptn.stops.length + destination.index;
}

export function roundToCents(price: number): number {
  return Number(twoDecimals(price));
}
