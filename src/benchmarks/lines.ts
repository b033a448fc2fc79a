// make bench-lines [ARGS="pools optima models goevb"]: pools and line planning on LinTim's datasets.
import type { Overrides } from "../core/config/config";
import { messageOf } from "../core/errors";
import { runMain } from "../core/program";
import { afterStep, lintimDataset } from "../testing/reference";
import { Scratch } from "../testing/scratch";
import { chosenParts } from "./arguments";
import { measure, printHeader, printMeasurement, printRow } from "./measure";

const MODELS = [
  "cost",
  "cost_greedy_1",
  "cost_greedy_2",
  "cost_restricting_frequencies",
  "direct",
  "direct_restricting_frequencies",
  "direct_relaxation",
  "mult-cost-direct",
  "mult-cost-direct-relax",
  "traveling-time-mip",
  "traveling-time-cg",
  "minchanges_ip",
  "minchanges_cg",
  "game",
];

/** Where the defaults admit no concept at all, the least change that does. */
function settingsFor(dataset: string, model: string): Overrides {
  // 25471 passengers must cross edge 41, on 20 vehicles of 1086 seats that both directions share in this model.
  if (dataset === "athens" && model.startsWith("minchanges")) return { gen_passengers_per_vehicle: 2 * 1086 };
  // Seats for all passengers cost at least 122139.
  if (dataset === "goevb" && model === "traveling-time-mip") return { lc_budget: -1 };
  return {};
}

/** Grid comes without a pool, and gets the one that LinTim generated. */
function onDataset(name: string, work: (scratch: Scratch) => void): void {
  const scratch = name === "grid" ? afterStep(name, "09-lpool-line-pool-tree-based") : new Scratch(lintimDataset(name));
  scratch.use(work);
}

function plan(scratch: Scratch, dataset: string, model: string, settings: Overrides = {}): void {
  const changed = settingsFor(dataset, model);
  const name = [dataset, model, ...Object.entries(changed).map(([key, value]) => `${key}=${value}`)].join(", ");
  try {
    const run = measure(scratch, "lc-line-concept", { lc_model: model, ...changed, ...settings });
    printMeasurement(name, run, /Line concept of (.*)/.exec(run.output)?.[1] ?? "");
  } catch (error) {
    printRow(name, "", "", /FATAL: (.*)/.exec(messageOf(error))?.[1] ?? "failed");
    process.exitCode = 1;
  }
}

function withinAMinute(dataset: string, models: readonly string[]): void {
  onDataset(dataset, (scratch) => models.forEach((model) => plan(scratch, dataset, model, { lc_timelimit: 60 })));
}

const PARTS: Readonly<Record<string, () => void>> = {
  pools() {
    for (const dataset of ["grid", "ring"]) {
      onDataset(dataset, (scratch) => {
        scratch.run("ptn-regenerate-load");
        const run = measure(scratch, "lpool-line-pool");
        printMeasurement(`${dataset}, tree_based`, run, /The pool has (.*)/.exec(run.output)?.[1] ?? "");
        plan(scratch, `${dataset} with that pool`, "cost");
      });
    }
  },
  optima() {
    for (const dataset of ["toy", "athens", "grid"]) onDataset(dataset, (scratch) => plan(scratch, dataset, "direct"));
  },
  models() {
    for (const dataset of ["athens", "grid"]) withinAMinute(dataset, MODELS);
  },
  goevb: () => withinAMinute("goevb", ["cost", "direct", "traveling-time-mip"]),
};

runMain(() => {
  const parts = chosenParts(PARTS);
  printHeader("Run", "Seconds", "Peak MB", "Result");
  for (const part of parts) part();
});
