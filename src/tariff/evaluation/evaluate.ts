import { sumOf } from "../../core/collections";
import type { Statistic } from "../../core/io/statistic";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn } from "../../core/model/ptn";
import { deviation, faresOf, OBJECTIVES, WEIGHTINGS } from "../deviation";
import { nonTrivialPairs, type PriceMatrix, type StopPair } from "../prices";

export interface PriceChange {
  readonly ptn: Ptn;
  readonly od: OdMatrix;
  readonly oldPrices: PriceMatrix;
  readonly newPrices: PriceMatrix;
}

export function evaluatePriceChange({ ptn, od, oldPrices, newPrices }: PriceChange): Statistic {
  const pairs = nonTrivialPairs(ptn);
  const passengers = (pair: StopPair): number => od.get(pair.origin.id, pair.destination.id);
  const revenue = (prices: PriceMatrix): number => sumOf(pairs, (pair) => passengers(pair) * prices(pair));
  const dearer = pairs.filter((pair) => newPrices(pair) > oldPrices(pair));
  const cheaper = pairs.filter((pair) => newPrices(pair) < oldPrices(pair));
  const statistic: Record<string, number | string> = {
    taf_revenue_old: revenue(oldPrices),
    taf_revenue_new: revenue(newPrices),
    taf_od_pairs_increased_prices: dearer.length,
    taf_od_pairs_decreased_prices: cheaper.length,
    taf_passengers_increased_prices: sumOf(dearer, passengers),
    taf_passengers_decreased_prices: sumOf(cheaper, passengers),
  };
  for (const weighting of WEIGHTINGS) {
    const fares = faresOf(pairs, oldPrices, weighting, od);
    // An old price of 0 has no inverse.
    const defined = fares.every((fare) => Number.isFinite(fare.weight));
    for (const objective of OBJECTIVES) {
      statistic[`taf_objective_${objective}_${weighting}`] = defined ? deviation(fares, objective, newPrices) : "None";
    }
  }
  return statistic;
}
