import { mod } from "../../core/arithmetic";
import { range } from "../../core/collections";
import type { Pesp } from "../pesp";
import { SpanningForest } from "../spanning-forest";

/** More events than fit into a period, if any two must be `gap` apart. */
export interface Crowd {
  readonly events: readonly number[];
  readonly gap: number;
  /** What keeps them apart. */
  readonly activities: readonly number[];
}

/**
 * Looks greedily for an overloaded track. This commonest cause of infeasibility is a pigeonhole problem, on which
 * propagation, SAT and branch and bound all take exponential time.
 */
export function findCrowd(pesp: Pesp): Crowd | undefined {
  const separations = new Separations(pesp);
  for (let first = 0; first < pesp.eventCount; first++) {
    const around = separations.neighbours(first);
    for (const gap of new Set(around.map((other) => separations.gap(first, other)))) {
      const size = Math.floor(pesp.period / gap) + 1;
      const apart = around.filter((other) => separations.gap(first, other) >= gap);
      // The repetitions of the first event have no headway to it, but they have one to its neighbours.
      const candidates = new Set([...apart, ...separations.neighbours(apart[apart.length - 1])]);
      if (candidates.size < size) continue;
      const events = [first];
      for (const candidate of candidates) {
        if (events.every((event) => separations.gap(event, candidate) >= gap)) events.push(candidate);
        if (events.length === size) return { events, gap, activities: separations.reasons(events, gap) };
      }
    }
  }
  return undefined;
}

/** How far two events are known to be apart, both ways round the clock: by an activity, or by a path of fixed ones. */
class Separations {
  /** By event and neighbour, the activity that separates them most. */
  private readonly direct: Map<number, number>[];
  private readonly fixed: SpanningForest;
  private readonly fixedTime: Int32Array;

  constructor(private readonly pesp: Pesp) {
    const activities = range(pesp.tail.length);
    this.fixed = new SpanningForest(
      pesp,
      activities.filter((activity) => pesp.span[activity] === 0),
    );
    this.fixedTime = this.fixed.timetable(() => 0);
    this.direct = range(pesp.eventCount).map(() => new Map<number, number>());
    for (const activity of activities) {
      const [tail, head] = [pesp.tail[activity], pesp.head[activity]];
      if (tail === head || this.gapOf(activity) <= this.gapOf(this.direct[tail].get(head))) continue;
      this.direct[tail].set(head, activity);
      this.direct[head].set(tail, activity);
    }
  }

  neighbours(event: number): number[] {
    return [...this.direct[event].keys()];
  }

  gap(first: number, second: number): number {
    const direct = this.gapOf(this.direct[first].get(second));
    if (this.fixed.root[first] !== this.fixed.root[second]) return direct;
    const distance = mod(this.fixedTime[first] - this.fixedTime[second], this.pesp.period);
    return Math.max(direct, Math.min(distance, this.pesp.period - distance));
  }

  reasons(events: readonly number[], gap: number): number[] {
    const between = (first: number, second: number): number[] => {
      const direct = this.direct[first].get(second);
      if (direct !== undefined && this.gapOf(direct) >= gap) return [direct];
      return this.fixed.path(first, second).map(({ activity }) => activity);
    };
    return [...new Set(events.flatMap((first, k) => events.slice(0, k).flatMap((second) => between(first, second))))];
  }

  private gapOf(activity: number | undefined): number {
    if (activity === undefined) return 0;
    const { period, lower, span } = this.pesp;
    return Math.max(0, Math.min(lower[activity], period - lower[activity] - span[activity]));
  }
}
