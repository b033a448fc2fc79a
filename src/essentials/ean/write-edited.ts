import {
  periodicActivitiesFile,
  periodicActivityRow,
  unbufferedActivitiesFile,
  writePeriodicEan,
} from "../../core/files/periodic-ean";
import type { Output } from "../../core/io/output";
import { isOnRun, type PeriodicEan } from "../../core/model/ean";

/**
 * Writes back an EAN that was read from the dataset. A buffered EAN has a twin without buffers, which evaluation and
 * rollout read, so that gets the same edits.
 * @param finish a last edit, which may change ids
 */
export function writeEditedEan(output: Output, ean: PeriodicEan, finish = (edited: PeriodicEan) => edited): void {
  const { dataset } = output;
  writePeriodicEan(output, finish(ean));
  if (dataset.fileOf(unbufferedActivitiesFile) === dataset.fileOf(periodicActivitiesFile)) return;
  const unbuffered = new Map(dataset.read(unbufferedActivitiesFile, ({ id, lower }) => [id, lower] as const));
  const activities = ean.activities.map((activity) => {
    return isOnRun(activity) ? { ...activity, lower: unbuffered.get(activity.id) ?? activity.lower } : activity;
  });
  output.table(unbufferedActivitiesFile, finish({ ...ean, activities }).activities.map(periodicActivityRow));
}
