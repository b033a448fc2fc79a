import { mod } from "../../core/arithmetic";
import { sumOf } from "../../core/collections";

type Interval = readonly [first: number, last: number];

/** The times left to an event, as ascending, disjoint intervals. Their number does not grow with the period. */
export type Domain = readonly Interval[];

export function sizeOf(domain: Domain): number {
  return sumOf(domain, ([first, last]) => last - first + 1);
}

/** The time with `rank` earlier ones in the domain. */
export function timeAt(domain: Domain, rank: number): number {
  for (const [first, last] of domain) {
    if (first + rank <= last) return first + rank;
    rank -= last - first + 1;
  }
  throw new RangeError("The domain has fewer times.");
}

export function intersection(left: Domain, right: Domain): Domain {
  const common: Interval[] = [];
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    const [first, last] = [Math.max(left[i][0], right[j][0]), Math.min(left[i][1], right[j][1])];
    if (first <= last) common.push([first, last]);
    if (left[i][1] === last) i++;
    else j++;
  }
  return common;
}

/** The times that lie between `lower` and `lower + span` after a time of the domain. */
export function reachableFrom(domain: Domain, lower: number, span: number, period: number): Domain {
  const pieces: Interval[] = [];
  for (const [from, to] of domain) {
    const first = mod(from + lower, period);
    const last = first + to - from + span;
    if (last - first >= period - 1) return [[0, period - 1]];
    pieces.push([first, Math.min(last, period - 1)]);
    if (last >= period) pieces.push([0, last - period]);
  }
  const merged: [number, number][] = [];
  for (const [first, last] of pieces.sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}
