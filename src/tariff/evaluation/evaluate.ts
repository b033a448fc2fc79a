import type { Statistic } from "../../core/io/statistic";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn } from "../../core/model/ptn";
import { WEIGHTINGS, weightOf } from "../deviation";
import { allPairs, type PriceMatrix } from "../prices";

export interface PriceChange {
  readonly ptn: Ptn;
  readonly od: OdMatrix;
  readonly oldPrices: PriceMatrix;
  readonly newPrices: PriceMatrix;
}

export function evaluatePriceChange({ ptn, od, oldPrices, newPrices }: PriceChange): Statistic {
  const revenue = { old: 0, new: 0 };
  const [dearer, cheaper] = [0, 1].map(() => ({ pairs: 0, passengers: 0 }));
  const deviations = WEIGHTINGS.map((weighting) => ({ weighting, sum: 0, max: 0 }));
  for (const pair of allPairs(ptn)) {
    if (pair.origin === pair.destination) continue;
    const [before, after] = [oldPrices(pair), newPrices(pair)];
    const passengers = od.get(pair.origin.id, pair.destination.id);
    revenue.old += passengers * before;
    revenue.new += passengers * after;
    if (after !== before) {
      const changed = after > before ? dearer : cheaper;
      changed.pairs++;
      changed.passengers += passengers;
    }
    for (const deviation of deviations) {
      const weighted = weightOf(deviation.weighting, before, passengers) * Math.abs(before - after);
      deviation.sum += weighted;
      deviation.max = Math.max(deviation.max, weighted);
    }
  }

  const statistic: Record<string, number | string> = {
    taf_revenue_old: revenue.old,
    taf_revenue_new: revenue.new,
    taf_od_pairs_increased_prices: dearer.pairs,
    taf_od_pairs_decreased_prices: cheaper.pairs,
    taf_passengers_increased_prices: dearer.passengers,
    taf_passengers_decreased_prices: cheaper.passengers,
  };
  for (const { weighting, sum, max } of deviations) {
    // An old price of 0 has no inverse.
    statistic[`taf_objective_sum_${weighting}`] = Number.isFinite(sum) ? sum : "None";
    statistic[`taf_objective_max_${weighting}`] = Number.isFinite(max) ? max : "None";
  }
  return statistic;
}
