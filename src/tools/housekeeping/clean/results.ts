import fs from "node:fs";
import path from "node:path";
import type { Dataset } from "../../../core/io/dataset";

/** What LinTim's `clean` deletes, and our results of the same kinds, by folder. The timetable and the vehicle schedule are not among it. */
const RESULTS: Readonly<Record<string, RegExp>> = {
  ".": /\.(log|i?lp)$|^(Debug|gtfs|robustness-debug)$/,
  "line-planning": /\.lin$/,
  timetabling: /^(Events|Activities)(-periodic)?\.giv$/,
  graphics: /\.(dot|png|svg|html)$|^delay-graph\.|^delay_animation$/,
  "delay-management":
    /-expanded(-robustified)?\.(giv|tim)$|^(Delays-\w+\.giv|Timetable-disposition\.tim|(end-events-of-t|T)rips\.giv|delayedstops\.txt.*)$/,
  "vehicle-scheduling": /^((Transfers|Vehicle_Schedules)_(MDM[12]|[ATN]M)|Canal_Network|Vehicle_Flow)\.vs$/,
};

/** Inputs that may lie among the results, such as a feed in the folder `gtfs`. */
const INPUT_KEYS = [
  "filename_lc_fixed_lines",
  "filename_lc_fixed_line_capacities",
  "filename_lc_fixed_line_names",
  "default_lines_default_file",
  "gtfs_import_path",
];

/** The files and folders that `clean` deletes, as absolute paths. */
export function resultsIn(dataset: Dataset): string[] {
  const { config } = dataset;
  const inputs = INPUT_KEYS.filter((key) => config.has(key)).map((key) => dataset.resolve(config.string(key)));
  const holdsInput = (entry: string): boolean =>
    inputs.some((input) => (input + path.sep).startsWith(entry + path.sep));
  return Object.entries(RESULTS)
    .filter(([folder]) => dataset.hasFile(folder))
    .flatMap(([folder, pattern]) =>
      fs
        .readdirSync(dataset.resolve(folder))
        .filter((name) => pattern.test(name))
        .map((name) => dataset.resolve(path.join(folder, name))),
    )
    .filter((entry) => !holdsInput(entry));
}
