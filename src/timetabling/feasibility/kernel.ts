import { mod } from "../../core/arithmetic";
import { range, sumOf } from "../../core/collections";
import type { Timetable } from "../../core/model/ean";
import { activitiesOf, type Pesp, type PespActivity, pespOf } from "../pesp";
import { contractConstraints, expand, hasImpossibleActivity } from "../reduce";

/** The part of an instance that decides its feasibility. */
export interface Kernel {
  readonly pesp: Pesp;
  /** Completes a feasible timetable of the kernel to one of the instance. */
  extend(time: Timetable): Timetable;
}

/**
 * Contracts fixed activities, and removes every event that can be placed afterwards: those whose activities together
 * forbid less than a period, and those with two activities, which are joined. Lines without headways vanish
 * altogether. Undefined if that already shows a contradiction.
 */
export function kernelOf(original: Pesp): Kernel | undefined {
  const reduction = contractConstraints(original);
  if (hasImpossibleActivity(reduction.pesp)) return undefined;
  const { period, eventCount } = reduction.pesp;
  const network = new Elimination(period, eventCount);
  for (const activity of activitiesOf(reduction.pesp)) network.add(activity);
  network.eliminateAll();
  if (network.isContradictory) return undefined;

  const kept = range(eventCount).filter((event) => network.at[event].size > 0);
  const indexOf = new Int32Array(eventCount);
  kept.forEach((event, index) => (indexOf[event] = index));
  const activities = [...new Set(kept.flatMap((event) => [...network.at[event]]))];
  return {
    pesp: pespOf(
      period,
      kept.length,
      activities.map((activity) => ({ ...activity, tail: indexOf[activity.tail], head: indexOf[activity.head] })),
    ),
    extend(kernelTime) {
      const time = new Int32Array(eventCount);
      kept.forEach((event, index) => (time[event] = kernelTime[index]));
      network.placeEliminated(time);
      return expand(reduction, time);
    },
  };
}

const spanOf = ({ lower, upper }: PespActivity): number => upper - lower;

/** The same constraint, written as an activity that ends at `event`. */
function towards(event: number, activity: PespActivity): PespActivity {
  const { tail, head, lower, upper } = activity;
  return head === event ? activity : { tail: head, head: tail, lower: -upper, upper: -lower, weight: 0 };
}

class Elimination {
  readonly at: Set<PespActivity>[];
  isContradictory = false;
  private readonly eliminated: { event: number; activities: PespActivity[] }[] = [];

  constructor(
    private readonly period: number,
    eventCount: number,
  ) {
    this.at = range(eventCount).map(() => new Set());
  }

  add(activity: PespActivity): void {
    const { tail, head } = activity;
    if (spanOf(activity) >= this.period - 1) return;
    if (tail === head) {
      this.isContradictory ||= !this.allows(activity, 0);
      return;
    }
    for (const other of this.at[head]) {
      if (other.tail !== tail && other.head !== tail) continue;
      const parallel = towards(head, other);
      if (this.implies(parallel, activity)) return;
      if (this.implies(activity, parallel)) this.remove(other);
    }
    this.at[tail].add(activity);
    this.at[head].add(activity);
  }

  eliminateAll(): void {
    const open = new Set(range(this.at.length));
    for (const event of open) {
      open.delete(event);
      const incident = [...this.at[event]];
      const forbidden = sumOf(incident, (activity) => this.period - 1 - spanOf(activity));
      if (incident.length === 0 || (incident.length > 2 && forbidden >= this.period)) continue;
      const activities = incident.map((activity) => towards(event, activity));
      this.eliminated.push({ event, activities });
      for (const activity of incident) this.remove(activity);
      for (const { tail } of activities) open.add(tail);
      if (activities.length !== 2) continue;
      const [into, onward] = [activities[0], towards(activities[1].tail, activities[1])];
      this.add({ ...into, head: onward.head, lower: into.lower + onward.lower, upper: into.upper + onward.upper });
    }
  }

  placeEliminated(time: Timetable): void {
    for (const { event, activities } of this.eliminated.toReversed()) {
      // If intervals on a circle meet, they meet at an end of one. The shortest duration is tried first.
      const ends = activities.flatMap(({ tail, lower, upper }) =>
        (upper > 0 ? [lower, upper] : [upper, lower]).map((gap) => time[tail] + gap),
      );
      const fitting = ends.find((end) => activities.every((other) => this.allows(other, end - time[other.tail])));
      time[event] = mod(fitting ?? 0, this.period);
    }
  }

  private remove(activity: PespActivity): void {
    this.at[activity.tail].delete(activity);
    this.at[activity.head].delete(activity);
  }

  private allows(activity: PespActivity, gap: number): boolean {
    return mod(gap - activity.lower, this.period) <= spanOf(activity);
  }

  private implies(narrow: PespActivity, wide: PespActivity): boolean {
    return mod(narrow.lower - wide.lower, this.period) + spanOf(narrow) <= spanOf(wide);
  }
}
