import type { Fare, Objective } from "./deviation";

/** The price, not below 0, with the least deviation from some fares. There must be at least one. */
export function nearestPrice(fares: readonly Fare[], objective: Objective): number {
  return Math.max(0, objective === "sum" ? weightedMedian(fares) : weightedCentre(fares));
}

/** By quickselect. Where a whole interval is optimal, its middle. */
function weightedMedian(fares: readonly Fare[]): number {
  const [prices, weights] = [new Float64Array(fares.length), new Float64Array(fares.length)];
  let half = 0;
  for (let k = 0; k < fares.length; k++) {
    prices[k] = fares[k].reference;
    weights[k] = fares[k].weight;
    half += weights[k] / 2;
  }
  const tolerance = 1e-12 * half;
  // The candidates are the first `count` entries. Of all others, only the weight below and the next price above matter.
  let [count, weightBelow, nextAbove] = [fares.length, 0, Infinity];
  for (;;) {
    const pivot = prices[count >> 1];
    let [cheaper, equal, next] = [0, 0, nextAbove];
    for (let k = 0; k < count; k++) {
      if (prices[k] < pivot) cheaper += weights[k];
      else if (prices[k] === pivot) equal += weights[k];
      else if (prices[k] < next) next = prices[k];
    }
    const upToPivot = weightBelow + cheaper + equal;
    const lower = cheaper > 0 && weightBelow + cheaper >= half - tolerance;
    if (lower) nextAbove = pivot;
    else if (next < nextAbove && upToPivot < half - tolerance) weightBelow = upToPivot;
    else return upToPivot > half + tolerance ? pivot : (pivot + next) / 2;

    let kept = 0;
    for (let k = 0; k < count; k++) {
      if (lower ? prices[k] >= pivot : prices[k] <= pivot) continue;
      prices[kept] = prices[k];
      weights[kept++] = weights[k];
    }
    count = kept;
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
