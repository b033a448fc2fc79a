import { minOf, range } from "../../core/collections";
import type { Counting } from "./zones";

/** Entry k is the price for k + 1 zones. The last also holds for any greater number. */
export type PriceList = readonly number[];

/** So that 0.8 is not dearer than 0.1 + 0.7. */
const TOLERANCE = 1e-9;

export function priceFor(priceList: PriceList, traversedZones: number): number {
  return priceList[Math.min(traversedZones, priceList.length) - 1];
}

/** Whether a ticket for more zones is never cheaper. */
export function hasNoElongation(priceList: PriceList): boolean {
  return priceList.every((price, k) => price >= (k === 0 ? 0 : priceList[k - 1]));
}

/** Whether two tickets for parts of a journey are never cheaper than one for all of it. */
export function hasNoStopover(priceList: PriceList, counting: Counting): boolean {
  return priceList.every((price, k) => price >= 0 && price <= cheapestSplit(priceList, k, counting) + TOLERANCE);
}

/** The pairs of earlier entries whose tickets together can cover a journey that entry k is for. */
export function splitsOf(k: number, length: number, counting: Counting): [number, number][] {
  // The parts share the zone of the stopover. They can share more if zones count once, and the last entry is open-ended.
  const overlaps = counting === "single" || k === length - 1;
  const covers = ([i, j]: [number, number]): boolean => (overlaps ? i + j >= k : i + j === k);
  return range(k).flatMap((i) =>
    range(i + 1)
      .map((j): [number, number] => [i, j])
      .filter(covers),
  );
}

function cheapestSplit(priceList: PriceList, k: number, counting: Counting): number {
  return minOf(splitsOf(k, priceList.length, counting), ([i, j]) => priceList[i] + priceList[j]);
}

/** Lowers each price to that of its cheapest split. A list that never falls still does not. */
export function withoutStopovers(priceList: PriceList, counting: Counting): PriceList {
  const lowered = [...priceList];
  for (const k of lowered.keys()) lowered[k] = Math.min(lowered[k], cheapestSplit(lowered, k, counting));
  return lowered;
}
