// What importing from either library does to the dataset.
import type { Overrides } from "../../core/config/config";
import { setInConfig } from "../../core/config/set-in-config";
import { writePeriodicEan } from "../../core/files/periodic-ean";
import type { Output } from "../../core/io/output";
import { log } from "../../core/log";
import type { PeriodicEan } from "../../core/model/ean";
import { writePlainEanState } from "../../essentials/ean/plain-state";

/** Writes the EAN with the instance's settings, and the state that `make ean` would have left. */
export function writeImportedEan(output: Output, ean: PeriodicEan, settings: Overrides, state: Overrides = {}): void {
  writePeriodicEan(output, ean);
  writePlainEanState(output, {
    ean_model_headway: ean.activities.some(({ type }) => type === "headway") ? "SIMPLE" : "NO_HEADWAYS",
    ...state,
  });
  setInConfig(output, settings);
  log.info(`Imported ${ean.events.length} events and ${ean.activities.length} activities`);
}
