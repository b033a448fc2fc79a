// make bench DATASET=folder: time and peak memory of each step of the chain, on a copy of the dataset.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { maxOf, sumOf } from "../core/collections";
import { poolFile } from "../core/files/lines";
import { loadsFile } from "../core/files/ptn";
import { runMain } from "../core/program";
import { type Scratch, withScratch } from "../testing/scratch";
import { measure, type Measurement, printHeader, printMeasurement, secondsOf } from "./measure";

/** The chain is repeated and each step's fastest run counts, which filters out the noise of the machine. */
const ROUNDS = 5;
const LONG_SECONDS = 5;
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
  const dataset = scratch.open();
  const targets = [
    "help",
    ...(dataset.has(loadsFile) ? [] : ["ptn-regenerate-load"]),
    ...(dataset.has(poolFile) ? [] : ["lpool-line-pool"]),
    "lc-line-concept",
    "lc-line-concept-evaluate",
    ...TIMETABLE_AND_DELAYS,
    ...VEHICLES,
  ];
  const results = new Map<string, Omit<Measurement, "output">>();
  let nodeStart = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    for (const target of targets) {
      nodeStart = Math.min(
        nodeStart,
        secondsOf(() => spawnSync(process.execPath, ["-e", "0"])),
      );
      if (target === VEHICLES[0]) scratch.run("ro-rollout", { rollout_whole_trips: true });
      const best = results.get(target);
      // Only the first round has the probe for memory, which takes time itself.
      if (!best) results.set(target, measure(scratch, target, SETTINGS));
      else if (best.seconds < LONG_SECONDS) {
        results.set(target, {
          ...best,
          seconds: Math.min(
            best.seconds,
            secondsOf(() => scratch.run(target, SETTINGS)),
          ),
        });
      }
    }
  }

  const seven = TIMETABLE_AND_DELAYS.flatMap((target) => results.get(target) ?? []);
  results.set("the seven steps from ean on", {
    seconds: sumOf(seven, (run) => run.seconds),
    megabytes: maxOf(seven, (run) => run.megabytes),
  });
  console.log(`One start of Node takes ${nodeStart.toFixed(3)} s.\n`);
  printHeader("Target", "Seconds", "Peak MB", "Node starts");
  for (const [name, result] of results) printMeasurement(name, result, (result.seconds / nodeStart).toFixed(1));
}

runMain(() => withScratch(path.resolve(process.argv[2]), benchmark));
