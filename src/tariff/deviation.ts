// How far prices are from the reference prices.
import { groupBy } from "../core/collections";
import type { OdMatrix } from "../core/model/od";
import type { Ptn } from "../core/model/ptn";
import { nonTrivialPairs, type PriceMatrix, type StopPair } from "./prices";

export type Objective = "sum" | "max";

export const WEIGHTINGS = ["unit", "od", "reference_inverse"] as const;
export type Weighting = (typeof WEIGHTINGS)[number];

/** A reference price and the positive weight of deviating from it. */
export interface Fare {
  readonly reference: number;
  readonly weight: number;
}

export interface PairFare extends Fare, StopPair {}

/** What a new tariff is fitted to. */
export interface Instance {
  readonly ptn: Ptn;
  readonly fares: readonly PairFare[];
  readonly objective: Objective;
}

export function weightOf(weighting: Weighting, reference: number, passengers: number): number {
  if (weighting === "od") return passengers;
  return weighting === "unit" ? 1 : 1 / Math.abs(reference);
}

/** The fares of those pairs that have a weight. */
export function faresOf(ptn: Ptn, references: PriceMatrix, weighting: Weighting, od: OdMatrix): PairFare[] {
  const weight = (pair: StopPair): number =>
    weightOf(weighting, references(pair), od.get(pair.origin.id, pair.destination.id));
  return nonTrivialPairs(ptn, (pair) => weight(pair) > 0).map((pair) => ({
    origin: pair.origin,
    destination: pair.destination,
    reference: references(pair),
    weight: weight(pair),
  }));
}

function combined<T>(objective: Objective, items: readonly T[], value: (item: T, index: number) => number): number {
  let total = 0;
  for (let k = 0; k < items.length; k++) {
    total = objective === "sum" ? total + value(items[k], k) : Math.max(total, value(items[k], k));
  }
  return total;
}

export function deviation<F extends Fare>(
  fares: readonly F[],
  objective: Objective,
  price: (fare: F, index: number) => number,
): number {
  return combined(objective, fares, (fare, index) => fare.weight * Math.abs(fare.reference - price(fare, index)));
}

/** Joins fares with the same reference price that always pay the same, which `keyOf` tells. */
export function merged<F extends Fare>(
  fares: readonly F[],
  objective: Objective,
  keyOf: (fare: F) => string = () => "",
): F[] {
  const groups = groupBy(fares, (fare) => `${fare.reference} ${keyOf(fare)}`);
  return Array.from(groups.values(), (group) => ({
    ...group[0],
    weight: combined(objective, group, (fare) => fare.weight),
  }));
}
