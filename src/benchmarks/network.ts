// Time and peak memory of the load generators on LinTim's athens, and of stop location on our region.
// Arguments select the parts `loads` and `stops`.
import type { Overrides } from "../core/config/config";
import { hasReference, lintimDataset } from "../testing/reference";
import { Scratch } from "../testing/scratch";
import { measure, printHeader, printMeasurement } from "./measure";

function run(name: string, source: string, target: string, overrides: Overrides): void {
  const scratch = new Scratch(source);
  try {
    printMeasurement(name, measure(scratch, target, overrides));
  } finally {
    scratch.remove();
  }
}

const parts = process.argv.slice(2);
const wanted = (part: string): boolean => parts.length === 0 || parts.includes(part);

printHeader("Step", "Seconds", "MB");
if (wanted("loads")) {
  const [name, source] = hasReference ? ["athens", lintimDataset("athens")] : ["city", "city"];
  for (const type of ["SP", "REDUCTION", "REWARD"]) {
    run(`${type} on ${name}`, source, "ptn-regenerate-load", { load_generator_type: type });
  }
}
if (wanted("stops")) {
  for (const model of ["greedy", "dsl", "dsl-tt", "dsl-tt-2", "all", "tt"]) {
    run(`${model} on region`, "region", "sl-stop-location", { sl_model: model });
  }
}
