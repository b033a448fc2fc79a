import type { Fare, Objective } from "../deviation";
import { nearestPrice } from "../nearest-price";
import { roundToCents } from "../prices";

/** The one price for all journeys that deviates least from the reference prices. */
export function fitFlatPrice(fares: readonly Fare[], objective: Objective): number {
  const price = nearestPrice(fares, objective);
  // A median is a reference price or the mean of two, and LinTim leaves it unrounded.
  return objective === "sum" ? Number(price.toPrecision(15)) : roundToCents(price);
}
