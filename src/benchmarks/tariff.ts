// make bench-tariff [ARGS="goevb athens"]: flat and distance tariffs on a large network, and zones on a real one.
import { runMain } from "../core/program";
import { lintimDataset } from "../testing/reference";
import { type Scratch, withScratch } from "../testing/scratch";
import type { Overrides } from "../core/config/config";
import { selection, words } from "./arguments";
import { measure, printHeader, printMeasurement } from "./measure";

const OBJECTIVES = ["sum_absolute_deviation", "max_absolute_deviation"];

function report(scratch: Scratch, name: string, settings: Overrides): void {
  const run = measure(scratch, "taf-tariff", settings);
  const deviation = /prices deviate by (\S+)/.exec(run.output)?.[1] ?? "";
  printMeasurement(
    name,
    run,
    Number(deviation).toFixed(2),
    /zone\(s\) with .* gap (.*)/.exec(run.output)?.[1] ?? "0 %",
  );
}

/** Unit weights make every pair count. Each model is fitted to prices that it cannot match. */
function goevb(scratch: Scratch): void {
  for (const [taf_model, former] of [
    ["flat", "beeline_distance"],
    ["network_distance", "beeline_distance"],
    ["beeline_distance", "network_distance"],
  ]) {
    scratch.run("taf-tariff-reference-price-matrix", { taf_model: former });
    for (const taf_objective of OBJECTIVES) {
      const name = `goevb, ${taf_model}, ${taf_objective.slice(0, 3)}`;
      report(scratch, name, { taf_model, taf_objective, taf_weights_objective: "unit" });
    }
    // The fitted rates must not become those of the next reference.
    scratch.write("basis/State-Config.cnf", "");
  }
}

function athens(scratch: Scratch): void {
  scratch.run("taf-tariff-reference-price-matrix", { taf_model: "network_distance" });
  report(scratch, "athens, flat", { taf_model: "flat" });
  for (const taf_zone_counting of ["single", "multiple"]) {
    report(scratch, `athens, 5 connected zones, ${taf_zone_counting}`, {
      taf_model: "zone",
      taf_zone_counting,
      taf_zone_n_zones: 5,
      taf_zone_enforce_all_zones: true,
      taf_zone_connected: true,
      taf_timelimit: 30,
    });
  }
}

runMain(async () => {
  const benchmarks: Record<string, (scratch: Scratch) => void> = { goevb, athens };
  const names = selection(words, Object.keys(benchmarks));
  printHeader("Tariff", "Seconds", "Peak MB", "Deviation", "Gap");
  for (const name of names) await withScratch(lintimDataset(name), benchmarks[name]);
});
