import type { Overrides } from "../../core/config/config";
import { appendToAfterConfig, writeState } from "../../core/config/write-config";
import type { Output } from "../../core/io/output";

/**
 * Leaves the state that `make ean` would have left for an unbuffered EAN in which each run has its own events. Later
 * steps learn from it what kind of EAN they read.
 */
export function writePlainEanState(output: Output, further: Overrides = {}): void {
  writeState(output, {
    ean_model_frequency: "FREQUENCY_AS_MULTIPLICITY",
    ean_model_change: "SIMPLE",
    ean_model_headway: "NO_HEADWAYS",
    ...further,
  });
  appendToAfterConfig(output, "use_buffered_activities", false);
}
