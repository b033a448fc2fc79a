// make bench DATASET=folder: time and peak memory of each step of the chain, on a copy of the dataset.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { maxOf, minOf, range, sumOf } from "../core/collections";
import type { Overrides } from "../core/config/config";
import { poolFile } from "../core/files/lines";
import { loadsFile } from "../core/files/ptn";
import { runMain } from "../core/program";
import { type Scratch, withScratch } from "../testing/scratch";
import { measure, type Measurement, printHeader, printMeasurement, secondsOf } from "./measure";

/** Quick steps are repeated and the fastest run counts, which filters out the noise of the machine. */
const REPEATS = 5;
const SETTINGS = { tim_model: "MATCH", DM_method: "propagate", delays_seed: 1 };
const TIMETABLE_AND_DELAYS = [
  "ean",
  "tim-timetable",
  "tim-timetable-evaluate",
  "ro-rollout",
  "dm-delays",
  "dm-disposition-timetable",
  "dm-disposition-timetable-evaluate",
];
const VEHICLES = ["ro-trips", "vs-vehicle-schedules", "vs-vehicle-schedules-evaluate"];

function benchmark(scratch: Scratch): void {
  const nodeStart = minOf(range(2 * REPEATS), () => secondsOf(() => spawnSync(process.execPath, ["-e", "0"])));
  const report = (name: string, result: Omit<Measurement, "output">): void =>
    printMeasurement(name, result, (result.seconds / nodeStart).toFixed(1));
  const step = (target: string, overrides: Overrides = SETTINGS): Measurement => {
    const runs = [measure(scratch, target, overrides)];
    while (runs.length < REPEATS && runs[0].seconds < 1) runs.push(measure(scratch, target, overrides));
    const result = { ...runs[0], seconds: minOf(runs, (run) => run.seconds) };
    report(target, result);
    return result;
  };

  console.log(`One start of Node takes ${nodeStart.toFixed(3)} s.\n`);
  printHeader("Target", "Seconds", "Peak MB", "Node starts");
  step("help");
  if (!scratch.open().has(loadsFile)) step("ptn-regenerate-load");
  if (!scratch.open().has(poolFile)) step("lpool-line-pool");
  step("lc-line-concept");
  step("lc-line-concept-evaluate");
  const seven = TIMETABLE_AND_DELAYS.map((target) => step(target));
  report("the seven steps above", {
    seconds: sumOf(seven, (run) => run.seconds),
    megabytes: maxOf(seven, (run) => run.megabytes),
  });
  scratch.run("ro-rollout", { rollout_whole_trips: true });
  for (const target of VEHICLES) step(target);
}

runMain(() => withScratch(path.resolve(process.argv[2]), benchmark));
