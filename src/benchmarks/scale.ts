// make bench-scale [ARGS="REWARD tree_based"]: the steps that are not exact, on generated towns of about 260 and 2,600
// stops. Arguments name models to leave out.
import { range } from "../core/collections";
import type { Overrides } from "../core/config/config";
import { runMain } from "../core/program";
import { Random } from "../core/random";
import { type Scratch, withScratch } from "../testing/scratch";
import { measure, printHeader, printRow } from "./measure";

/** Stops per side of the square grid. */
const SIDES = [16, 51];
const DESTINATIONS_PER_STOP = 40;
const LINE_EDGES = 15;

const STEPS: readonly (readonly [string, Overrides?])[] = [
  ["ptn-evaluate"],
  ["ptn-regenerate-load", { load_generator_type: "REDUCTION" }],
  ["ptn-regenerate-load", { load_generator_type: "REWARD" }],
  ["ptn-regenerate-load"],
  // With equal demands, every OD pair would get its shortest path as a line.
  ["lpool-line-pool", { lpool_model: "tree_based", lpool_add_shortest_paths: false }],
  ["lpool-line-pool-evaluate"],
  ["lc-line-concept", { lc_model: "cost_greedy_1" }],
  ["lc-line-concept", { lc_model: "cost_greedy_2" }],
  ["lc-line-concept-evaluate"],
  ["ean"],
  ["ean-evaluate"],
  ["tim-timetable", { tim_model: "con_prop" }],
  ["tim-timetable", { tim_model: "anneal" }],
  ["tim-timetable", { tim_model: "MATCH" }],
  ["tim-timetable-evaluate"],
  ["ean-reroute-passengers"],
  ["ro-rollout"],
  ["ro-trips"],
  ["vs-vehicle-schedules"],
  ["vs-vehicle-schedules-evaluate"],
  ["dm-delays"],
  ["dm-disposition-timetable", { DM_method: "PRIOREPAIR" }],
  ["dm-disposition-timetable", { DM_method: "propagate" }],
  ["dm-disposition-timetable-evaluate"],
  ["gtfs-export"],
  ["check"],
  ["report"],
];

/** A grid with random demand. Returns a function that lays lines along all its rows and columns. */
function writeTown(scratch: Scratch, side: number): () => void {
  const random = new Random(1);
  const write = (file: string, rows: readonly (readonly (string | number)[])[]): void =>
    void scratch.write(file, rows.map((row) => `${row.join("; ")}\n`).join(""));
  const stops = range(side * side);
  const streets = range(side).flatMap((a) => [
    range(side).map((b) => a * side + b + 1),
    range(side).map((b) => b * side + a + 1),
  ]);
  const edges = streets.flatMap((street) => street.slice(1).map((stop, k) => [street[k], stop, 2 + random.below(3)]));
  write(
    "basis/Stop.giv",
    stops.map((k) => [k + 1, k + 1, `Stop ${k + 1}`, k % side, Math.floor(k / side)]),
  );
  write(
    "basis/Edge.giv",
    edges.map(([left, right, time], k) => [k + 1, left, right, 1, time, time + 1]),
  );
  write(
    "basis/Headway.giv",
    edges.map((_, k) => [k + 1, 1]),
  );
  const destinations = (): number[] =>
    random
      .shuffle([...stops])
      .slice(0, DESTINATIONS_PER_STOP)
      .sort((a, b) => a - b);
  write(
    "basis/OD.giv",
    stops.flatMap((origin) => destinations().map((destination) => [origin + 1, destination + 1, 1])),
  );
  scratch.write(
    "basis/Private-Config.cnf",
    "gen_passengers_per_vehicle; 1000\nrollout_whole_trips; true\ndelays_seed; 1\n",
  );

  return () => {
    let line = 0;
    const rows = edges.map((_, k) => {
      const order = ((k % (side - 1)) % LINE_EDGES) + 1;
      return [order === 1 ? ++line : line, order, k + 1, 2];
    });
    write("line-planning/Line-Concept.lin", rows);
    write("basis/Pool.giv", rows);
    write(
      "basis/Pool-Cost.giv",
      range(line).map((k) => [k + 1, LINE_EDGES, 50]),
    );
  };
}

runMain(() =>
  withScratch("template", (small) =>
    withScratch("template", (large) => {
      const towns = [small, large].map((scratch, k) => ({ scratch, layLines: writeTown(scratch, SIDES[k]) }));
      printHeader("Step", ...SIDES.flatMap((side) => [`${side * side} stops: s`, "MB"]), "Time ratio");
      for (const [target, overrides = {}] of STEPS) {
        // Later steps get given lines, so that their size does not depend on a heuristic.
        if (["lpool-line-pool-evaluate", "lc-line-concept-evaluate"].includes(target))
          for (const town of towns) town.layLines();
        if (Object.values(overrides).some((model) => process.argv.includes(String(model)))) continue;
        const runs = towns.map(({ scratch }) => measure(scratch, target, overrides));
        const cells = runs.flatMap(({ seconds, megabytes }) => [seconds.toFixed(2), Math.round(megabytes)]);
        printRow(
          [target, ...Object.values(overrides)].join(" "),
          ...cells,
          (runs[1].seconds / runs[0].seconds).toFixed(0),
        );
      }
    }),
  ),
);
