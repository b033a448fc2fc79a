import { readExpandedEan } from "../core/files/expanded-ean";
import type { Dataset } from "../core/io/dataset";
import { type ExpandedActivity, type ExpandedEan, isOnRun } from "../core/model/ean";

/** Whether the same vehicle is at both ends, so that the activity passes a delay on whatever is decided. */
export function bindsVehicle(activity: ExpandedActivity): boolean {
  return isOnRun(activity) || activity.type === "turnaround";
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
