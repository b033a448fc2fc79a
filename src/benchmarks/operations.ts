// make bench-operations [ARGS="vehicles paths delays"]: vehicle scheduling and delay management at an operator's size.
import { range } from "../core/collections";
import { Random } from "../core/random";
import { runMain } from "../core/program";
import { hasReference, lintimDataset } from "../testing/reference";
import { type Scratch, withScratch } from "../testing/scratch";
import { selection, words } from "./arguments";
import { measure, printHeader, printMeasurement } from "./measure";

const TRIPS = 20_000;
const LINES = 100;
const SIDE = 20;

/** A grid of stops, and lines between random ones that run both ways for 18 hours, half of the trips in the peaks. */
function writeOperator(scratch: Scratch): void {
  const random = new Random(1);
  const stops = range(SIDE * SIDE).map((k) => ({ id: k + 1, x: k % SIDE, y: Math.floor(k / SIDE) }));
  const edges = stops.flatMap(({ id, x, y }) => [
    ...(x > 0 ? [[id - 1, id]] : []),
    ...(y > 0 ? [[id - SIDE, id]] : []),
  ]);
  const trips = range(LINES).flatMap((line) => {
    const ends = random.shuffle([...stops]).slice(0, 2);
    const duration = 600 + 150 * (Math.abs(ends[0].x - ends[1].x) + Math.abs(ends[0].y - ends[1].y));
    return range(TRIPS / LINES).map((k) => {
      const hour = k % 4 < 2 ? 5 + 18 * random.uniform() : random.pick([6, 15]) + 3 * random.uniform();
      const start = 60 * Math.floor(60 * hour);
      const [from, to] = [ends[k % 2].id, ends[1 - (k % 2)].id];
      return [2 * k + 1, 1, from, start, 2 * k + 2, 2, to, start + duration, line + 1];
    });
  });
  scratch.writeRows(
    "basis/Stop.giv",
    stops.map(({ id, x, y }) => [id, id, id, x, y]),
  );
  scratch.writeRows(
    "basis/Edge.giv",
    edges.map(([left, right], k) => [k + 1, left, right, 0.5 + random.below(10) / 10, 2, 3]),
  );
  scratch.writeRows("delay-management/Trips.giv", trips);
}

function vehicles(scratch: Scratch): void {
  writeOperator(scratch);
  for (const model of ["IP", "NETWORK_FLOW_MODEL", "CANAL_MODEL", "MDM1"]) {
    const run = measure(scratch, "vs-vehicle-schedules", {
      vs_model: model,
      vs_depot_index: 210,
      vs_turn_over_time: 3,
    });
    printMeasurement(`${model}, ${TRIPS} trips`, run, /\d+ vehicles/.exec(run.output)?.[0] ?? "");
  }
}

function delays(goevb: Scratch): void {
  goevb.run("ro-rollout");
  for (const seed of [1, 2, 3]) {
    goevb.run("dm-delays", { delays_seed: seed });
    const run = measure(goevb, "dm-disposition-timetable");
    goevb.run("dm-disposition-timetable-evaluate");
    printMeasurement(`best-of-all on goevb, seed ${seed}`, run, `dm_obj_dm2 ${goevb.statistic().dm_obj_dm2}`);
  }
}

function paths(goevb: Scratch): void {
  const run = measure(goevb, "ro-rollout", { rollout_passenger_paths: true });
  printMeasurement(
    "passenger paths on goevb",
    run,
    `${goevb.rows("delay-management/Passenger-Paths.giv").length} paths`,
  );
}

runMain(async () => {
  const parts = selection(words, ["vehicles", "paths", "delays"]);
  const wanted = (part: string): boolean => parts.includes(part);
  printHeader("Step", "Seconds", "Peak MB", "Result");
  if (wanted("vehicles")) await withScratch("template", vehicles);
  if (!wanted("paths") && !wanted("delays")) return;
  if (!hasReference) return console.log("The other parts need LinTim's dataset goevb in LINTIM_REFERENCE.");
  await withScratch(lintimDataset("goevb"), (goevb) => {
    goevb.run("lc-line-concept ean tim-timetable", { tim_model: "MATCH" });
    if (wanted("paths")) paths(goevb);
    if (wanted("delays")) delays(goevb);
  });
});
