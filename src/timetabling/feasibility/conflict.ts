import { getOrCreate, range } from "../../core/collections";
import { activityOf, incidentActivities, otherEnd, type Pesp, pespOf, restricts } from "../pesp";
import { decide } from "./decide";

/** Among so few candidates most are needed, and trying to drop each takes fewer calls of the solver than bisection. */
const FEW_CANDIDATES = 100;

/**
 * Yields ever smaller sets of activities that contradict each other, given an infeasible instance. None can be dropped
 * from the last. Each round finds the shortest infeasible prefix of the candidates, whose last activity is therefore
 * needed (Hemery et al., 2006). Candidates near the needed ones come first, which keeps the formulas small.
 */
export function* shrinkingConflicts(pesp: Pesp, few = FEW_CANDIDATES): Generator<number[]> {
  const needed: number[] = [];
  let candidates = range(pesp.tail.length)
    .filter((activity) => restricts(pesp, activity))
    .sort((a, b) => pesp.span[a] - pesp.span[b]);
  const withPrefix = (length: number): number[] => [...needed, ...candidates.slice(0, length)];
  const contradicts = (length: number): boolean => decide(subinstance(pesp, withPrefix(length))) === "infeasible";
  while (candidates.length > few) {
    const length = leastTrue(candidates.length, contradicts);
    if (length > 0) needed.push(candidates[length - 1]);
    candidates = length > 0 ? nearestFirst(pesp, needed, candidates.slice(0, length - 1)) : [];
    yield withPrefix(candidates.length);
  }
  for (let length = candidates.length - 1; length >= 0; length--) {
    if (!contradicts(length)) needed.push(candidates[length]);
    yield withPrefix(length);
  }
}

/** The least number for which a monotone test holds, given that it holds for `most`. Small numbers are tried first. */
function leastTrue(most: number, holds: (value: number) => boolean): number {
  let [failing, holding] = [-1, most];
  while (holding - failing > 1) {
    const probe = Math.min(2 * failing + 2, (failing + holding) >> 1);
    if (holds(probe)) holding = probe;
    else failing = probe;
  }
  return holding;
}

/** These activities, in this order, and their events alone. */
function subinstance(pesp: Pesp, activities: readonly number[]): Pesp {
  const indices = new Map<number, number>();
  const indexOf = (event: number): number => getOrCreate(indices, event, () => indices.size);
  const renumbered = activities.map((activity) => {
    return { ...activityOf(pesp, activity), tail: indexOf(pesp.tail[activity]), head: indexOf(pesp.head[activity]) };
  });
  return pespOf(pesp.period, indices.size, renumbered);
}

/** The candidates in breadth-first order from the needed activities. A minimal conflict is connected, so the rest go. */
function nearestFirst(pesp: Pesp, needed: readonly number[], candidates: readonly number[]): number[] {
  const part = subinstance(pesp, [...needed, ...candidates]);
  const incident = incidentActivities(part);
  const reached = new Set(needed.flatMap((_, k) => [part.tail[k], part.head[k]]));
  const ordered = new Set<number>();
  for (const event of reached) {
    for (const k of incident[event]) {
      reached.add(otherEnd(part, k, event));
      if (k >= needed.length) ordered.add(candidates[k - needed.length]);
    }
  }
  return [...ordered];
}
