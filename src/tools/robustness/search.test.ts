import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { zipSync } from "fflate";
import { builtScript } from "../../core/package-root";
import { filesUnder } from "../../core/packaged-datasets";
import {
  ACTIVITIES,
  EVENTS,
  ROBUST_ACTIVITIES,
  ROBUST_EVENTS,
  withRobustJunction,
} from "../../testing/robust-junction";

const TARGET = "int-rob-ml-algo";
const GENETIC = { rob_use_genetic_algorithm: true, rob_ga_breedings_per_iteration: 10 };
const ON_RESULT = { default_events_expanded_file: ROBUST_EVENTS, default_activities_expanded_file: ROBUST_ACTIVITIES };

/** Checks the written plan against the given one, and returns its passengers' mean travel time in seconds. */
function checkedTravelTime(scratch, { keepsUpperBounds = true } = {}) {
  const events = scratch.rows(ROBUST_EVENTS);
  const time = new Map(events.map((row) => [row[0], Number(row[3])]));
  const activities = scratch.rows(ROBUST_ACTIVITIES);
  const runs = (rows) =>
    rows.filter((row) => /drive|wait/.test(row[2])).map((row) => row.slice(0, keepsUpperBounds ? 7 : 6));
  expect(runs(activities)).toEqual(runs(scratch.rows(ACTIVITIES)));
  const turnarounds = (rows) => rows.filter((row) => row[2] === "turnaround").length;
  expect(turnarounds(activities)).toBeGreaterThanOrEqual(turnarounds(scratch.rows(ACTIVITIES)));
  expect(new Set(activities.map((row) => row[0])).size).toBe(activities.length);
  let seconds = 0;
  for (const [, , type, tail, head, lower, upper, passengers] of activities) {
    const duration = time.get(head) - time.get(tail);
    expect(duration).toBeGreaterThanOrEqual(Number(lower));
    expect(duration).toBeLessThanOrEqual(Number(upper));
    if (type === "drive") expect(Number(passengers)).toBeLessThanOrEqual(10);
    if (type === "change") expect(Number(passengers)).toBeGreaterThan(0);
    seconds += passengers * (duration + (type === "change" ? 300 : 0));
  }
  expect(events.reduce((sum, row) => sum + Number(row[4]), 0)).toBe(14);
  return seconds / 14;
}

/** The passengers' delay as delay management evaluates it, under other delays than the oracle's. */
async function unseenDelay(scratch, run) {
  const delays = {
    delays_seed: 7,
    delays_count: 8,
    delays_max_delay: 420,
    DM_latest_time: 86400,
    delays_max_time: 86400,
  };
  const settings = { ...ON_RESULT, ...delays, DM_method: "propagate", plot_delays_number_of_simulations: 40 };
  await run("dm-disposition-timetable-batch-evaluate", settings);
  return scratch.rows("delay-management/dm-batch-eval.csv").reduce((sum, row) => sum + Number(row[4]), 0);
}

function shifts(scratch) {
  const old = scratch.rows(EVENTS);
  return scratch.rows(ROBUST_EVENTS).map((row, k) => `${row[1]} by ${row[3] - old[k][3]}`);
}

test.each([
  ["the local search", {}, 1.1],
  ["a tight limit", { rob_ls_allowed_travel_time_increase: 1.03 }, 1.03],
  ["selection by ratio", { rob_ls_select_by_ratio: true, rob_ls_propagate_slack_use_percentage: false }, 1.1],
  ["an aperiodic search", { rob_ls_use_periodic_timetabling: false, rob_keep_upper_bounds: false }, 1.1],
  ["the genetic algorithm", GENETIC, 1.1],
  ["Pareto selection", { ...GENETIC, rob_ga_selection: "PARETO", rob_ga_only_best_breeding: false }, 1.1],
  ["an unlimited evolution", { ...GENETIC, rob_ga_allowed_travel_time_increase: -1 }, Infinity],
])("%s gives a feasible plan with less delay on unseen scenarios", (_, settings, allowed) =>
  withRobustJunction(async (scratch, run) => {
    await run(TARGET, { rob_max_iteration: 1 });
    const [travelTime, delay] = [checkedTravelTime(scratch), await unseenDelay(scratch, run)];
    await run(TARGET, settings);
    const keepsUpperBounds = settings.rob_keep_upper_bounds ?? true;
    expect(checkedTravelTime(scratch, { keepsUpperBounds })).toBeLessThanOrEqual(allowed * travelTime);
    expect(await unseenDelay(scratch, run)).toBeLessThan(delay);
  }),
);

test("the periodic search moves all copies of an event alike, and a seed repeats the evolution", () =>
  withRobustJunction(async (scratch, run) => {
    await run(TARGET);
    expect(new Set(shifts(scratch)).size).toBe(20);
    const evolve = (seed) =>
      run(TARGET, { ...GENETIC, rob_max_iteration: 3, rob_ga_seed: seed }).then(() => shifts(scratch));
    const first = await evolve(5);
    expect(await evolve(5)).toEqual(first);
    expect(await evolve(6)).not.toEqual(first);
  }));

test("the debug output, zipped, gives both searches their start solutions", () =>
  withRobustJunction(async (scratch, run) => {
    await run(TARGET, { rob_output_every_solution: true, rob_max_iteration: 3 });
    const result = scratch.read(ROBUST_EVENTS);
    const [stamp] = fs.readdirSync(scratch.path("robustness-debug"));
    expect(stamp).toMatch(/^\d{4}(-\d\d){5}$/);
    const folder = `robustness-debug/${stamp}`;
    const values = scratch.rows(`${folder}/values.csv`);
    expect(values.map((row) => row[0])).toEqual(["1", "2", "3"]);
    expect(Number(scratch.read(`${folder}/A_0003/ml_result.log`))).toBe(Number(values[2][1]));
    expect(Number(values[2][2])).toBeCloseTo(checkedTravelTime(scratch) / 60);
    await run("int-rob-ml-key-features", ON_RESULT);
    expect(scratch.read(`${folder}/A_0003/data.tensor`)).toBe(scratch.read("statistic/data.tensor"));

    const files = Object.fromEntries(
      filesUnder(scratch.path(folder)).map((file) => [
        file,
        new Uint8Array(fs.readFileSync(scratch.path(`${folder}/${file}`))),
      ]),
    );
    scratch.write("start-solutions.zip", zipSync(files));
    await run(TARGET, { rob_ls_start_solution: 3, rob_max_iteration: 1 });
    expect(scratch.read(ROBUST_EVENTS)).toBe(result);
    await run(TARGET, {
      ...GENETIC,
      rob_ga_number_start_solutions: 3,
      rob_ga_solution_pool_size: 4,
      rob_max_iteration: 1,
    });
    expect(scratch.read(ROBUST_EVENTS)).toBe(result);

    await expect(run(TARGET, { rob_ls_start_solution: 9 })).rejects.toThrow(/start-solutions.zip has no folder A_9/);
    await expect(run(TARGET, { ...GENETIC, rob_ga_number_start_solutions: 4 })).rejects.toThrow(/has only 3 folders/);
    files[`A_0002/${EVENTS}`] = new Uint8Array(
      Buffer.from('1; 1; "departure"; 0; 0; 1\n2; 2; "arrival"; soon; 0; 2\n'),
    );
    scratch.write("start-solutions.zip", zipSync(files));
    await expect(run(TARGET, { rob_ls_start_solution: 2 })).rejects.toThrow(
      /file start-solutions.zip\/A_0002\/delay-management\/Events-expanded.giv .* line 2 is soon/,
    );
    expect(scratch.read(ROBUST_EVENTS)).toBe(result);
  }));

test("Ctrl-C ends the search and keeps the best plan", () =>
  withRobustJunction(async (scratch) => {
    scratch.run("int-rob-ml-key-features");
    const script = builtScript("tools/robustness/genetic/main");
    const search = spawn(process.execPath, [script, "basis/Config.cnf", "rob_max_iteration=100000"], {
      cwd: scratch.folder,
      timeout: 100_000,
    });
    let output = "";
    search.stdout.on("data", (piece) => {
      if ((output += piece).includes("Iteration 3:") && !search.killed) search.kill("SIGINT");
    });
    expect(await once(search, "close")).toEqual([0, null]);
    expect(output).toContain("Interrupted");
    const [start, result] = ["Start", "Result"].map((plan) => RegExp(`${plan}: prediction ([\\d.]+)`).exec(output)[1]);
    expect(Number(result)).toBeLessThan(Number(start));
    checkedTravelTime(scratch);
  }));

test.each([{}, GENETIC])("trains keep their order and headways with %j", (settings) =>
  withRobustJunction(async (scratch, run) => {
    const timesIn = (file) => new Map(scratch.rows(file).map((row) => [row[0], Number(row[3])]));
    const gap = (times, [first, second]) => times.get(second) - times.get(first);
    await run(TARGET, settings);
    const [old, free] = [EVENTS, ROBUST_EVENTS].map(timesIn);
    // Two events that the search brings closer together if nothing keeps them apart.
    const events = [...old.keys()];
    const pair = events
      .flatMap((first) => events.map((second) => [first, second]))
      .find((ends) => gap(old, ends) > 0 && gap(old, ends) < 1800 && gap(free, ends) < gap(old, ends));
    const headway = (id, [tail, head]) => `${id}; 99; "headway"; ${tail}; ${head}; ${gap(old, pair)}; 3600; 0\n`;
    scratch.write(ACTIVITIES, scratch.read(ACTIVITIES) + headway(901, pair) + headway(902, pair.toReversed()));
    await run(TARGET, settings);
    expect(timesIn(ROBUST_EVENTS)).not.toEqual(old);
    expect(gap(timesIn(ROBUST_EVENTS), pair)).toBeGreaterThanOrEqual(gap(old, pair));
    expect(scratch.rows(ROBUST_ACTIVITIES).filter((row) => row[2] === "headway")).toHaveLength(2);
  }),
);
