// make bench-network [ARGS="loads stops"]: the load generators on LinTim's athens, and stop location on our region.
import type { Overrides } from "../core/config/config";
import { runMain } from "../core/program";
import { hasReference, lintimDataset } from "../testing/reference";
import { Scratch } from "../testing/scratch";
import { chosenParts } from "./arguments";
import { measure, printHeader, printMeasurement } from "./measure";

function run(name: string, source: string, target: string, overrides: Overrides): void {
  new Scratch(source).use((scratch) => printMeasurement(name, measure(scratch, target, overrides)));
}

function loads(): void {
  const [name, source] = hasReference ? ["athens", lintimDataset("athens")] : ["city", "city"];
  for (const type of ["SP", "REDUCTION", "REWARD"]) {
    run(`${type} on ${name}`, source, "ptn-regenerate-load", { load_generator_type: type });
  }
}

function stops(): void {
  for (const model of ["greedy", "dsl", "dsl-tt", "dsl-tt-2", "all", "tt"]) {
    run(`${model} on region`, "region", "sl-stop-location", { sl_model: model });
  }
}

runMain(() => {
  const parts = chosenParts({ loads, stops });
  printHeader("Step", "Seconds", "MB");
  for (const part of parts) part();
});
