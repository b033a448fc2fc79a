import { mapLazily } from "../../core/collections";
import {
  periodicActivitiesFile,
  periodicActivityRow,
  periodicEventsFile,
  unbufferedActivitiesFile,
} from "../../core/files/periodic-ean";
import type { Output } from "../../core/io/output";
import { isOnRun, type PeriodicEan } from "../../core/model/ean";

type Edit = (ean: PeriodicEan) => PeriodicEan;

/**
 * Writes back the activities of an EAN that was read from the dataset. A buffered EAN has a twin without buffers, which
 * evaluation and rollout read, so that gets the same edits.
 * @param finish a last edit, which may change the ids of activities
 */
export function writeEditedActivities(output: Output, ean: PeriodicEan, finish: Edit = (edited) => edited): void {
  const { dataset } = output;
  output.table(periodicActivitiesFile, mapLazily(finish(ean).activities, periodicActivityRow));
  if (dataset.fileOf(unbufferedActivitiesFile) === dataset.fileOf(periodicActivitiesFile)) return;
  const unbuffered = new Map(dataset.read(unbufferedActivitiesFile, ({ id, lower }) => [id, lower] as const));
  const activities = ean.activities.map((activity) => {
    const lower = Math.min(activity.lower, unbuffered.get(activity.id) ?? Infinity);
    return isOnRun(activity) ? { ...activity, lower } : activity;
  });
  output.table(unbufferedActivitiesFile, mapLazily(finish({ ...ean, activities }).activities, periodicActivityRow));
}

export function writeEditedEan(output: Output, ean: PeriodicEan, finish?: Edit): void {
  output.table(periodicEventsFile, ean.events);
  writeEditedActivities(output, ean, finish);
}
