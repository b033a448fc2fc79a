import { defaultConfig } from "../../core/config/read-config";
import { changeBounds, periodOf, waitingBounds } from "../../core/config/time-model";
import { DATASET_KEYS } from "../../core/config/unknown-keys";
import { boolean, decimal } from "../../core/io/columns";
import type { Inspection } from "./inspection";

/** The dataset's own keys must be there, and every value must be of the same kind as its default. */
export function checkConfig(inspection: Inspection): void {
  const { config } = inspection.dataset;
  for (const key of DATASET_KEYS)
    inspection.attempt(() => (key === "ptn_name" ? config.string(key) : config.number(key, { min: 0 })));
  for (const read of [periodOf, waitingBounds, changeBounds]) inspection.attempt(() => read(config));
  for (const [key, { value }] of defaultConfig().effective) {
    if (boolean.parse(value) !== undefined) inspection.attempt(() => config.boolean(key));
    else if (decimal.parse(value) !== undefined) inspection.attempt(() => config.number(key));
  }
}
