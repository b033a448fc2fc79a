import { maxOf } from "../../core/collections";
import { deviation, type Fare, type Objective } from "../deviation";
import { nearestPrice } from "../nearest-price";
import type { DistanceRates } from "../tariff";

export interface DistanceFare extends Fare {
  readonly kilometres: number;
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
/** Far finer than a cent on any journey, and coarse enough to turn 0.19999999999 into 0.2. */
const DECIMALS = 10;

/**
 * The rates, both not below 0, that deviate least from the reference prices. For a given price per kilometre the best
 * base price is a flat tariff on what remains of each fare, and the deviation that this leaves is convex.
 */
export function fitDistanceRates(fares: readonly DistanceFare[], objective: Objective): DistanceRates {
  // One list serves all rates: making a new one for each would take most of the time.
  const remainders = fares.map(({ reference, weight }) => ({ reference, weight }));
  const bestBasePrice = (factorCosts: number): number => {
    for (let k = 0; k < fares.length; k++)
      remainders[k].reference = fares[k].reference - factorCosts * fares[k].kilometres;
    return nearestPrice(remainders, objective);
  };
  const leastDeviation = (factorCosts: number): number => {
    const fixedCosts = bestBasePrice(factorCosts);
    return deviation(remainders, objective, () => fixedCosts);
  };
  // Beyond this every journey is too dear.
  const steepest = maxOf(fares, (fare) => (fare.kilometres > 0 ? fare.reference / fare.kilometres : 0));
  const factorCosts = minimiseConvex(leastDeviation, steepest);
  const fixedCosts = bestBasePrice(factorCosts);
  return { fixedCosts: Number(fixedCosts.toFixed(DECIMALS)), factorCosts: Number(factorCosts.toFixed(DECIMALS)) };
}

/** Golden-section search between 0 and `high`. */
function minimiseConvex(valueAt: (x: number) => number, high: number): number {
  let low = 0;
  const probe = (share: number): { x: number; value: number } => {
    const x = low + share * (high - low);
    return { x, value: valueAt(x) };
  };
  let [left, right] = [probe(1 - GOLDEN_RATIO), probe(GOLDEN_RATIO)];
  while (high - low > 1e-13 * Math.max(1, high)) {
    if (left.value <= right.value) {
      high = right.x;
      [left, right] = [probe(1 - GOLDEN_RATIO), left];
    } else {
      low = left.x;
      [left, right] = [right, probe(GOLDEN_RATIO)];
    }
  }
  return low;
}
