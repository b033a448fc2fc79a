import { activityDelaysFile } from "../../core/files/delays";
import { dispositionTimetableFile, expandedEventsFile } from "../../core/files/expanded-ean";
import { nodeOdFile, nodesFile } from "../../core/files/infrastructure";
import { lineConceptFile, poolCostsFile, poolFile } from "../../core/files/lines";
import { odFile } from "../../core/files/od";
import { periodicEventsFile, periodicTimetableFile } from "../../core/files/periodic-ean";
import { loadsFile, stopsFile } from "../../core/files/ptn";
import { tripsFile, vehicleScheduleFile } from "../../core/files/vehicle-schedule";
import type { Dataset } from "../../core/io/dataset";
import type { Finding } from "./inspection";

/** The results of the chain in the order of planning, each with the call that makes it. */
const RESULTS = [
  [loadsFile, "ptn-regenerate-load"],
  [poolFile, "lpool-line-pool"],
  [poolCostsFile, "lpool-line-pool-cost"],
  [lineConceptFile, "lc-line-concept"],
  [periodicEventsFile, "ean"],
  [periodicTimetableFile, "tim-timetable"],
  [expandedEventsFile, "ro-rollout rollout_whole_trips=true"],
  [tripsFile, "ro-trips"],
  [vehicleScheduleFile, "vs-vehicle-schedules"],
  [activityDelaysFile, "dm-delays"],
  [dispositionTimetableFile, "dm-disposition-timetable"],
] as const;

/** What to do next, as a sentence. */
export function nextStep(dataset: Dataset, findings: readonly Finding[]): string {
  if (findings.some(({ remedy }) => remedy === undefined)) return "correct the files above, then `make check`";
  const has = (fileKey: string): boolean => dataset.has({ fileKey });
  if (!dataset.has(stopsFile)) {
    if (has("default_existing_stop_file") || dataset.has(nodesFile)) return "`make sl-stop-location`";
    if (!dataset.has(periodicEventsFile))
      return "add Stop.giv, Edge.giv and OD.giv to basis/, or `make gtfs-import gtfs_import_path=FEED`";
    return dataset.has(periodicTimetableFile) && findings.length === 0
      ? "`make tim-timetable-evaluate`"
      : "`make tim-timetable`";
  }
  if (!dataset.has(odFile)) {
    if (has("default_demand_file")) return "`make od-create`";
    return dataset.has(nodeOdFile) ? "`make od-distribute-from-nodes`" : "add OD.giv to basis/";
  }
  const stale = RESULTS.find(([, call]) => findings.some(({ remedy }) => remedy === call.split(" ")[0]));
  // A dataset may bring a later result without the earlier ones.
  const next = stale ?? RESULTS.at(RESULTS.findLastIndex(([format]) => dataset.has(format)) + 1);
  return `\`make ${stale?.[1] ?? findings[0]?.remedy ?? next?.[1] ?? "report"}\``;
}
