// A bound that ignores the network: a zone tariff has only a few different prices, whichever journeys pay them.
import { maxOf, minBy, range } from "../../core/collections";
import { deviation, type Fare, merged } from "../deviation";
import { mostTraversed, type ZoneProblem } from "./problem";

/** No zone tariff deviates less. On real networks this is far stronger than the relaxation of the MIP. */
export function lowerBound(problem: ZoneProblem): number {
  const { journeys, objective, givenPrices } = problem;
  const fares = merged(journeys, objective).sort((a, b) => a.reference - b.reference);
  if (givenPrices) {
    const nearest = ({ reference }: Fare): number => minBy(givenPrices, (price) => Math.abs(price - reference)) ?? 0;
    return deviation(fares, objective, nearest);
  }
  const priceCount = maxOf(journeys, (journey) => mostTraversed(problem, journey));
  if (priceCount >= fares.length) return 0;
  return objective === "sum" ? leastSum(fares, priceCount) : leastMaximum(fares, priceCount);
}

/** The k-median problem on a line, by dynamic programming. Each price serves a run of the sorted fares. */
function leastSum(fares: readonly Fare[], priceCount: number): number {
  const costOfRun = runCosts(fares);
  let least = range(fares.length + 1).map((end) => costOfRun(0, end));
  for (let prices = 2; prices <= priceCount; prices++) {
    const withFewer = least;
    least = [...withFewer];
    // The best beginning of the last run never moves left as its end moves right, so halving the ends splits them too.
    const fill = (firstEnd: number, lastEnd: number, firstBegin: number, lastBegin: number): void => {
      if (firstEnd > lastEnd) return;
      const end = (firstEnd + lastEnd) >> 1;
      const total = (begin: number): number => withFewer[begin] + costOfRun(begin, end);
      const begins = range(Math.min(lastBegin, end) - firstBegin + 1).map((k) => firstBegin + k);
      const begin = minBy(begins, total) ?? firstBegin;
      least[end] = total(begin);
      fill(firstEnd, end - 1, firstBegin, begin);
      fill(end + 1, lastEnd, begin, lastBegin);
    };
    fill(1, fares.length, 0, fares.length);
  }
  return Math.max(0, least[fares.length]);
}

/** The deviation of the sorted fares from `begin` up to `end - 1` from their median. */
function runCosts(fares: readonly Fare[]): (begin: number, end: number) => number {
  const [weights, revenues] = [[0], [0]];
  for (const [k, { reference, weight }] of fares.entries()) {
    weights.push(weights[k] + weight);
    revenues.push(revenues[k] + weight * reference);
  }
  return (begin, end) => {
    if (begin === end) return 0;
    let median = begin;
    for (let last = end - 1; median < last;) {
      const middle = (median + last) >> 1;
      if (2 * weights[middle + 1] < weights[begin] + weights[end]) median = middle + 1;
      else last = middle;
    }
    const aboveLessBelow = (sums: number[]): number => sums[end] - 2 * sums[median] + sums[begin];
    return aboveLessBelow(revenues) - fares[median].reference * aboveLessBelow(weights);
  };
}

/** The k-centre problem on a line, by bisection. */
function leastMaximum(fares: readonly Fare[], priceCount: number): number {
  let [tooSmall, enough] = [0, deviation(fares, "max", () => 0)];
  for (let halvings = 0; halvings < 50; halvings++) {
    const radius = (tooSmall + enough) / 2;
    if (pricesNeeded(fares, radius) > priceCount) tooSmall = radius;
    else enough = radius;
  }
  return tooSmall;
}

/** The fewest prices such that each fare deviates from one of them by at most `radius`. */
function pricesNeeded(fares: readonly Fare[], radius: number): number {
  const ceiling = (fare: Fare): number => fare.reference + radius / fare.weight;
  let [count, price] = [0, -Infinity];
  for (const fare of fares.toSorted((a, b) => ceiling(a) - ceiling(b))) {
    if (fare.reference - radius / fare.weight > price) [count, price] = [count + 1, ceiling(fare)];
  }
  return count;
}
