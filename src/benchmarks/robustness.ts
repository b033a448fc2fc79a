// make bench-robustness [ARGS="local genetic"]: how robust plans fare on grid, under delays that they were not tuned on.
import { sumOf } from "../core/collections";
import type { Overrides } from "../core/config/config";
import { runMain } from "../core/program";
import { hasReference, lintimDataset } from "../testing/reference";
import { type Scratch, withScratch } from "../testing/scratch";
import { selection, words } from "./arguments";
import { measure, printHeader, printMeasurement } from "./measure";

const SEARCHES: Readonly<Record<string, Overrides>> = {
  local: {},
  genetic: { rob_use_genetic_algorithm: true },
};

/** Another generator, distribution and seed than the oracle's. Every plan meets the same scenarios. */
const UNSEEN_DELAYS: Overrides = {
  default_events_expanded_file: "delay-management/Events-expanded-robustified.giv",
  default_activities_expanded_file: "delay-management/Activities-expanded-robustified.giv",
  DM_method: "propagate",
  plot_delays_number_of_simulations: 200,
  delays_seed: 4711,
  delays_count: 5,
  delays_count_is_absolute: false,
  delays_min_delay: 60,
  delays_max_delay: 600,
  DM_latest_time: 86400,
  delays_max_time: 86400,
};

/** Seconds per passenger, as delay management's own evaluation finds them in the written files. */
function unseenDelay(grid: Scratch): number {
  grid.run("dm-disposition-timetable-batch-evaluate", UNSEEN_DELAYS);
  const file = "delay-management/dm-batch-eval.csv";
  const column = grid.read(file).split("\n")[0].split("; ").indexOf("dm_obj_dm2");
  const scenarios = grid.rows(file);
  const passengers = sumOf(grid.rows(String(UNSEEN_DELAYS.default_events_expanded_file)), (row) => Number(row[4]));
  return sumOf(scenarios, (row) => Number(row[column])) / scenarios.length / passengers;
}

function report(grid: Scratch, name: string, settings: Overrides): void {
  const run = measure(grid, "int-rob-ml-algo", settings);
  const result = /Result: prediction (\S+), travel time (\S+) min, (\d+) vehicles/.exec(run.output) ?? [];
  printMeasurement(name, run, ...result.slice(1), unseenDelay(grid).toFixed(1));
}

runMain(() => {
  console.log(hasReference ? "On LinTim's grid:" : "On the packaged grid:");
  return withScratch(hasReference ? lintimDataset("grid") : "grid", (grid) => {
    if (!hasReference) grid.run("ptn-regenerate-load");
    grid.run("lpool-line-pool lc-line-concept ean tim-timetable", { tim_model: "MATCH" });
    grid.run("ro-rollout ro-trips vs-vehicle-schedules vs-add-circulations-to-ean", { rollout_whole_trips: true });
    printHeader("Plan", "Seconds", "Peak MB", "Tuned delay", "Travel min", "Vehicles", "Unseen delay");
    report(grid, "start", { rob_max_iteration: 1 });
    for (const name of selection(words, Object.keys(SEARCHES))) report(grid, name, SEARCHES[name]);
  });
});
