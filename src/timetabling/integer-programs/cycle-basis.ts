import { range, sumOf } from "../../core/collections";
import type { Pesp } from "../pesp";
import type { OrientedActivity, SpanningForest } from "../spanning-forest";

/** In every timetable, the durations along a cycle add up to a multiple of the period: the cycle's offset. */
export interface Cycle {
  /** The one activity outside the forest. It is passed forwards. */
  readonly closing: number;
  readonly activities: readonly OrientedActivity[];
  /** The sum of the lower bounds, each with its sign. */
  readonly length: number;
  /** The cycle inequalities of Odijk (1996). */
  readonly leastOffset: number;
  readonly greatestOffset: number;
}

/** The fundamental cycles of a forest that spans the instance. They form an integral cycle basis (Nachtigall, 1998). */
export function fundamentalCycles(pesp: Pesp, forest: SpanningForest): Cycle[] {
  const { period, tail, head, lower, span } = pesp;
  const inForest = new Set(forest.activities);
  const outside = range(tail.length).filter((activity) => !inForest.has(activity));
  return outside.map((closing) => {
    const activities: OrientedActivity[] = [
      { activity: closing, sign: 1 },
      ...forest.path(head[closing], tail[closing]),
    ];
    const length = sumOf(activities, ({ activity, sign }) => sign * lower[activity]);
    const room = (way: number): number =>
      sumOf(activities, ({ activity, sign }) => (sign === way ? span[activity] : 0));
    const [leastOffset, greatestOffset] = [
      Math.ceil((length - room(-1)) / period),
      Math.floor((length + room(1)) / period),
    ];
    return { closing, activities, length, leastOffset, greatestOffset };
  });
}
