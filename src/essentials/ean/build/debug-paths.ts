import { decimal, integer, text } from "../../../core/io/columns";
import type { Output } from "../../../core/io/output";
import type { PeriodicActivity, PeriodicEan } from "../../../core/model/ean";
import { linkKey } from "../edit";
import type { Journey } from "../route-passengers";
import type { EventPlace } from "./network";

const columns = { origin: integer, destination: integer, passengers: decimal, path: text };

function writePaths(
  output: Output,
  fileKey: string,
  kind: string,
  journeys: readonly Journey[],
  idsOf: (activities: readonly PeriodicActivity[]) => unknown[],
): void {
  const rows = journeys.map(({ activities, ...pair }) => ({ ...pair, path: idsOf(activities).join(",") }));
  output.table({ fileKey, header: `origin; destination; passengers; ${kind}-ids`, columns }, rows);
}

export function writeEdgePaths(output: Output, journeys: readonly Journey[], places: readonly EventPlace[]): void {
  writePaths(output, "default_debug_od_link_paths_file", "edge", journeys, (activities) =>
    activities.filter(({ type }) => type === "drive").map(({ tail }) => places[tail.index].edge.id),
  );
}

/** @param written the EAN in the files, whose ids differ from those on the journeys if changes were discarded */
export function writeActivityPaths(output: Output, journeys: readonly Journey[], written: PeriodicEan): void {
  const used = written.activities.filter(({ passengers }) => passengers > 0);
  const ids = new Map(used.map((activity) => [linkKey(activity), activity.id]));
  writePaths(output, "default_debug_od_activity_paths_file", "activity", journeys, (activities) =>
    activities.map((activity) => ids.get(linkKey(activity))),
  );
}
