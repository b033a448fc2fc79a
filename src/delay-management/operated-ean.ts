import { errors } from "../core/errors";
import { expandedActivitiesFile, readExpandedEan } from "../core/files/expanded-ean";
import type { Dataset } from "../core/io/dataset";
import { type ExpandedActivity, type ExpandedEan, isOnRun, type Timetable } from "../core/model/ean";

/** Two trains on one track. One of the two headways must hold. */
export interface HeadwayPair {
  readonly planned: ExpandedActivity;
  readonly swapped: ExpandedActivity;
}

/** Whether the same vehicle is at both ends, so that the activity passes a delay on whatever is decided. */
export function bindsVehicle(activity: ExpandedActivity): boolean {
  return isOnRun(activity) || activity.type === "turnaround";
}

/** Whether these times leave the activity its lower bound. */
export function holds({ tail, head, lower }: ExpandedActivity, times: Timetable): boolean {
  return times[head.index] - times[tail.index] >= lower;
}

export function headwayPairs({ events, activities }: ExpandedEan): HeadwayPair[] {
  const pairs: HeadwayPair[] = [];
  const single = new Map<number, ExpandedActivity>();
  for (const headway of activities.filter(({ type }) => type === "headway")) {
    const { id, tail, head } = headway;
    const ends = Math.min(tail.index, head.index) * events.length + Math.max(tail.index, head.index);
    const other = single.get(ends);
    if (other?.tail === tail) throw errors.invalidInput(`The headways ${other.id} and ${id} have the same ends.`);
    if (!other) {
      single.set(ends, headway);
      continue;
    }
    single.delete(ends);
    const isPlanned = (tail.time - head.time || tail.index - head.index) < 0;
    pairs.push(isPlanned ? { planned: headway, swapped: other } : { planned: other, swapped: headway });
  }
  for (const { id } of single.values()) throw errors.invalidInput(`Headway ${id} has none for the opposite order.`);
  return pairs;
}

/** Without any delay, a plan that fails this would still give a delayed timetable. */
export function checkPlan(dataset: Dataset, { activities }: ExpandedEan): void {
  const file = dataset.fileOf(expandedActivitiesFile);
  activities.forEach(({ id, type, tail, head, lower }) => {
    const duration = head.time - tail.time;
    if (type === "headway" && lower <= 0) throw errors.invalidInput(`Headway ${id} must be positive.`).at({ file });
    if (duration >= lower || (type === "headway" && duration < 0)) return;
    throw errors
      .invalidInput(`The plan gives ${type} ${id} only ${duration} s of the ${lower} s that it needs.`)
      .explained("Repair the timetable, or set DM_enable_consistency_checks to false.")
      .at({ file });
  });
}

/** The expanded EAN as it is operated: late vehicles may undercut their planned lower bounds by a factor. */
export function readOperatedEan(dataset: Dataset): ExpandedEan {
  const key = "DM_lower_bound_reduction_factor";
  const factor = dataset.config.positive(key);
  dataset.config.number(key, { max: 1 });
  const ean = readExpandedEan(dataset);
  if (factor === 1) return ean;
  const activities = ean.activities.map((activity) =>
    bindsVehicle(activity) ? { ...activity, lower: Math.round(factor * activity.lower) } : activity,
  );
  return { ...ean, activities };
}
