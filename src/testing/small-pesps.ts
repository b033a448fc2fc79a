// Small random timetabling instances, and brute force on them that shares no code with the models.
import fc from "fast-check";
import { sumOf } from "../core/collections";
import { type Pesp, type PespActivity, pespOf } from "../timetabling/pesp";
import { allVectors } from "./networks";

export class SmallPesp {
  readonly pesp: Pesp;

  constructor(
    readonly period: number,
    readonly eventCount: number,
    readonly activities: readonly PespActivity[],
  ) {
    this.pesp = pespOf(period, eventCount, activities);
  }

  /** The weighted slack, or Infinity for an infeasible or missing timetable. */
  costOf(time: ArrayLike<number> | string | undefined): number {
    if (typeof time !== "object") return Infinity;
    const { period } = this;
    return sumOf(this.activities, ({ tail, head, lower, upper, weight }) => {
      const slack = (((time[head] - time[tail] - lower) % period) + period) % period;
      return lower + slack <= upper ? weight * slack : Infinity;
    });
  }

  /** Those with the first event at 0, in lexicographic order. */
  feasibleTimetables(): Int32Array[] {
    const all = Array.from(allVectors(this.eventCount - 1, this.period), (rest) => [0, ...rest.reverse()]);
    return all.filter((time) => this.costOf(time) < Infinity).map((time) => Int32Array.from(time));
  }

  optimum(): number {
    return this.feasibleTimetables().reduce((least, time) => Math.min(least, this.costOf(time)), Infinity);
  }

  only(activities: readonly number[]): SmallPesp {
    const kept = activities.map((activity) => this.activities[activity]);
    return new SmallPesp(this.period, this.eventCount, kept);
  }
}

/** With fixed, free and parallel activities, rare loops, and bounds beyond the period. About half are feasible. */
export function smallPesps(period: number, eventCount: number): fc.Arbitrary<SmallPesp> {
  const activity = fc
    .tuple(fc.nat(eventCount - 1), fc.nat(40), fc.nat(2 * period), fc.nat(period), fc.nat(12))
    .map(([tail, step, lower, span, halves]): PespActivity => {
      const head = step === 0 ? tail : (tail + 1 + (step % (eventCount - 1))) % eventCount;
      return { tail, head, lower, upper: lower + span, weight: halves / 2 };
    });
  return fc
    .noBias(fc.array(activity, { minLength: eventCount - 1, maxLength: 3 * eventCount, size: "max" }))
    .map((activities) => new SmallPesp(period, eventCount, activities));
}
