// How far prices are from the reference prices, and the one price that is nearest to many.
import { groupBy, minOf, sumOf } from "../core/collections";
import type { OdMatrix } from "../core/model/od";
import type { Ptn } from "../core/model/ptn";
import type { PriceMatrix, StopPair } from "./prices";

export const OBJECTIVES = ["sum", "max"] as const;
export type Objective = (typeof OBJECTIVES)[number];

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

/** The fares of those pairs that have a weight. */
export function faresOf(
  pairs: readonly StopPair[],
  references: PriceMatrix,
  weighting: Weighting,
  od: OdMatrix,
): PairFare[] {
  const fares = pairs.map(({ origin, destination }) => {
    const reference = references({ origin, destination });
    const passengers = od.get(origin.id, destination.id);
    const weight = { unit: 1, od: passengers, reference_inverse: 1 / Math.abs(reference) }[weighting];
    return { origin, destination, reference, weight };
  });
  return fares.filter((fare) => fare.weight > 0);
}

function combined<T>(objective: Objective, items: readonly T[], value: (item: T, index: number) => number): number {
  const add = objective === "sum" ? (a: number, b: number): number => a + b : Math.max;
  return items.reduce((total, item, index) => add(total, value(item, index)), 0);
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

/** The price, not below 0, with the least deviation from some fares. There must be at least one. */
export function nearestPrice(fares: readonly Fare[], objective: Objective): number {
  return Math.max(0, objective === "sum" ? weightedMedian(fares) : weightedCentre(fares));
}

/** By quickselect. Where a whole interval is optimal, its middle. */
function weightedMedian(fares: readonly Fare[]): number {
  const half = sumOf(fares, (fare) => fare.weight) / 2;
  const tolerance = 1e-12 * half;
  let [candidates, weightBelow, nextAbove] = [fares, 0, Infinity];
  for (;;) {
    const pivot = candidates[candidates.length >> 1].reference;
    const [cheaper, dearer]: Fare[][] = [[], []];
    let [beforePivot, upToPivot] = [weightBelow, weightBelow];
    for (const fare of candidates) {
      if (fare.reference > pivot) dearer.push(fare);
      else upToPivot += fare.weight;
      if (fare.reference >= pivot) continue;
      cheaper.push(fare);
      beforePivot += fare.weight;
    }
    if (cheaper.length > 0 && beforePivot >= half - tolerance) [candidates, nextAbove] = [cheaper, pivot];
    else if (dearer.length > 0 && upToPivot < half - tolerance) [candidates, weightBelow] = [dearer, upToPivot];
    else if (upToPivot > half + tolerance) return pivot;
    else
      return (
        (pivot +
          Math.min(
            nextAbove,
            minOf(dearer, (fare) => fare.reference),
          )) /
        2
      );
  }
}

/**
 * A deviation of at most `radius` confines the price to an interval around each fare. The radius grows until the two
 * intervals that lie furthest apart touch, again and again until all overlap (Newton's method).
 */
function weightedCentre(fares: readonly Fare[]): number {
  for (let radius = 0; ;) {
    let [dear, cheap, floor, ceiling] = [fares[0], fares[0], -Infinity, Infinity];
    for (const fare of fares) {
      const slack = radius / fare.weight;
      if (fare.reference - slack > floor) [dear, floor] = [fare, fare.reference - slack];
      if (fare.reference + slack < ceiling) [cheap, ceiling] = [fare, fare.reference + slack];
    }
    const touching = (dear.reference - cheap.reference) / (1 / dear.weight + 1 / cheap.weight);
    if (touching <= radius) return (floor + ceiling) / 2;
    radius = touching;
  }
}
