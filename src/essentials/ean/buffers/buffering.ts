// What all buffer generators produce, and how it is written.
import { sumOf } from "../../../core/collections";
import { appendToAfterConfig } from "../../../core/config/write-config";
import { errors } from "../../../core/errors";
import { periodicActivitiesFile, periodicActivityRow } from "../../../core/files/periodic-ean";
import { decimal, integer, writtenAs } from "../../../core/io/columns";
import { fiveDecimals, fullPrecision } from "../../../core/io/numbers";
import type { Output } from "../../../core/io/output";
import { table } from "../../../core/io/table";
import { log } from "../../../core/log";
import type { PeriodicActivity } from "../../../core/model/ean";

export interface BufferedActivity {
  readonly activity: PeriodicActivity;
  /** What is added to the lower bound. */
  readonly buffer: number;
  /** The activity's share in the buffers. */
  readonly weight: number;
  /** The upper bound, which may have been relaxed to make room. */
  readonly upper: number;
}

const bufferedFile = table({ ...periodicActivitiesFile, fileKey: "default_activity_buffer_file" });
const relaxedFile = table({ ...periodicActivitiesFile, fileKey: "default_activity_relax_file" });
const weightsFile = table({
  fileKey: "default_activity_buffer_weight_file",
  header: "The share of each activity in the buffers\n# activity_index; buffer",
  columns: { id: integer, weight: writtenAs(decimal, fullPrecision) },
});

/** Writes the three files, and switches later steps over to them. */
export function writeBuffers(output: Output, activities: readonly BufferedActivity[]): void {
  const relaxed = activities.map(({ activity, upper }) => ({ ...periodicActivityRow(activity), upper }));
  const buffered = relaxed.map((row, k) => ({ ...row, lower: row.lower + activities[k].buffer }));
  const tooLong = buffered.find((row, k) => activities[k].buffer > 0 && row.lower > row.upper);
  if (tooLong) {
    const { id, type, lower, upper } = tooLong;
    const cause = `With its buffer, ${type} activity ${id} lasts at least ${lower}, but at most ${upper} is allowed.`;
    throw errors.infeasible(cause).explained("Raise rob_relax_upper_bound, or ask for smaller buffers.");
  }
  output.table(bufferedFile, buffered);
  output.table(relaxedFile, relaxed);
  output.table(
    weightsFile,
    activities.map(({ activity, weight }) => ({ id: activity.id, weight })),
  );
  appendToAfterConfig(output, "use_buffered_activities", true);
  const count = activities.filter(({ buffer }) => buffer > 0).length;
  log.info(`${count} activities get ${fiveDecimals(sumOf(activities, ({ buffer }) => buffer))} time units of buffer`);
}
