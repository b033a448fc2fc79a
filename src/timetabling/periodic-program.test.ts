import { spawn } from "node:child_process";
import { range } from "../core/collections";
import { log } from "../core/log";
import { builtScript } from "../core/package-root";
import { Random } from "../core/random";
import { runScript } from "../core/target";
import { Scratch } from "../testing/scratch";
import { periodicProgram } from "./periodic-program";
import { targets } from "./programs";

const TIMETABLE = "timetabling/Timetable-periodic.tim";
const ACTIVITIES = "timetabling/Activities-periodic.giv";
const FIXED = "timetabling/Fixed-Timetable-periodic.tim";
const MODELS = ["MATCH", "con_prop", "csp", "ns_improve", "con_ns", "csp_ns", "ip", "cb_ip", "ns_cb", "phase-one"];

// Line 1: stop 1 -> 2 -> 3. Line 2: stop 2 -> 3, with a change from line 1 and a headway to it.
const EVENTS = `1; departure; 1; 1; 0; >; 1
  2; arrival; 2; 1; 0; >; 1
  3; departure; 2; 1; 0; >; 1
  4; arrival; 3; 1; 0; >; 1
  5; departure; 2; 2; 0; >; 1
  6; arrival; 3; 2; 0; >; 1`;
const NETWORK = `1; drive; 1; 2; 10; 12; 20
  2; wait; 2; 3; 1; 3; 15
  3; drive; 3; 4; 7; 9; 15
  4; drive; 5; 6; 5; 6; 5
  5; change; 2; 5; 3; 62; 5
  6; headway; 3; 5; 5; 55; 0`;
const OLD = "1; 20\n2; 32\n3; 35\n4; 42\n5; 58\n6; 4\n";

let scratch;
let logged;
beforeEach(() => {
  scratch = new Scratch().write("timetabling/Events-periodic.giv", EVENTS).write(ACTIVITIES, NETWORK);
  scratch.write(TIMETABLE, OLD);
  logged = "";
  log.print = (line) => (logged += `${line}\n`);
});
afterEach(() => scratch.remove());

const run = (settings) =>
  runScript(targets["tim-timetable"].runs, scratch.open({ tim_threads: 1, tim_start_seconds: 0, ...settings }));

/** The written times by event id, once the written activities are found to hold. */
function checkedTimes(period = 60) {
  const time = Object.fromEntries(scratch.rows(TIMETABLE).map((row) => row.map(Number)));
  const violated = scratch.rows(ACTIVITIES).filter(([, , tail, head, lower, upper]) => {
    return (((time[head] - time[tail] - lower) % period) + period) % period > upper - lower;
  });
  expect(violated).toEqual([]);
  return time;
}

test.each(MODELS)("%s keeps fixed times", async (tim_model) => {
  scratch.write(FIXED, "1; 20; 20\n5; 57; 61\n");
  await run({ tim_model, tim_respect_fixed_times: true });
  const time = checkedTimes();
  expect(Object.keys(time)).toHaveLength(6);
  expect(time[1]).toBe(20);
  expect([57, 58, 59, 0, 1]).toContain(time[5]);
});

test("two pinned ends replace the bounds of a drive, with a warning", async () => {
  scratch.write(FIXED, "1; 55; 55\n2; 3; 3\n");
  await run({ tim_model: "csp", tim_respect_fixed_times: true });
  expect(checkedTimes()).toMatchObject({ 1: 55, 2: 3 });
  expect(logged).toMatch(/WARN.*drive activity 1 last 8/);
});

test("pinned durations also reach the twin of a buffered EAN, which evaluation and rollout read", async () => {
  const [buffered, relaxed] = ["buffered", "relaxed"].map((kind) => `timetabling/Activities-periodic-${kind}.giv`);
  scratch.write(buffered, NETWORK.replace("10; 12", "11; 12").replace("7; 9", "8; 9")).write(relaxed, NETWORK);
  scratch.write(FIXED, "1; 55; 55\n2; 3; 3\n");
  await run({ tim_model: "csp", tim_respect_fixed_times: true, use_buffered_activities: true });
  const drives = (file) => [0, 2].map((k) => scratch.rows(file)[k].slice(4, 6).join());
  expect([buffered, relaxed].flatMap(drives)).toEqual(["8,8", "8,9", "8,8", "7,9"]);
});

test.each([
  ["1; 5; 5\n9; 0; 0", /Event with index 9 not found.*Fixed-Timetable-periodic.tim, line 2/],
  ["1; 55; 5", /ends at 5, before it begins at 55.*line 1/],
])("bad fixed times are located: %j", async (rows, message) => {
  scratch.write(FIXED, rows);
  await expect(run({ tim_respect_fixed_times: true })).rejects.toThrow(message);
});

test.each(["con_prop", "csp_ns", "cb_ip", "phase-one", "MATCH"])("%s names a contradiction", async (tim_model) => {
  scratch.write(FIXED, "1; 0; 0\n5; 12; 14\n6; 0; 30\n");
  const settings = { tim_model, tim_respect_fixed_times: true };
  await expect(run(settings)).rejects.toThrow(/A8: No timetable exists: the 5 activities/);
  const named = [...logged.matchAll(/Conflict: (.*?) \[/g)].map((match) => match[1]);
  expect(named).toEqual(["drive 1", "wait 2", "headway 6", "fixed time", "fixed time"]);
  expect(logged).toContain("wait 2 [1, 3] from arrival 2 (line 1 >, run 1, stop 2) to departure 3");
  expect(scratch.read(TIMETABLE)).toBe(OLD);
});

test("an overloaded track is reported before any search", async () => {
  scratch.write(ACTIVITIES, "1; headway; 1; 3; 21; 39; 0\n2; headway; 1; 5; 21; 39; 0\n3; headway; 3; 5; 21; 39; 0");
  await expect(run({ tim_model: "ip" })).rejects.toThrow(/3 events \(lines 1, 2; .* 21 apart, which takes 63/);
});

test("MATCH hands a violated headway over to anneal", async () => {
  await run({ tim_model: "MATCH" });
  checkedTimes();
  expect(logged).toMatch(/WARN.*violates 1 activities \(headway\): anneal takes over/);
});

test("a model that finds nothing gets the SAT solver's timetable, and a wrong one is never written", async () => {
  const model = (solve) => periodicProgram({}, { name: "test", solve }).run(scratch.open());
  await expect(model(() => new Int32Array(6))).rejects.toThrow(/violates drive activity 1/);
  expect(scratch.read(TIMETABLE)).toBe(OLD);
  await model(({ start }) => start?.map((time) => (time - start[0] + 67) % 60));
  expect(checkedTimes()[1]).toBe(7);
});

test("ip reports its gap, also when the limit leaves it only the annealed start", async () => {
  await run({ tim_model: "ip" });
  expect(logged).toContain("Timetable with weighted slack 15");
  expect(scratch.statistic().tim_pesp_gap).toBe("0");
  await run({ tim_model: "ip", tim_start_seconds: 0.05, tim_timelimit: 0.05, tim_use_old_solution: true });
  checkedTimes();
  expect(Number(scratch.statistic().tim_pesp_gap)).toBeGreaterThan(0);
});

test("ns_improve refuses an infeasible start, and forerunners point to MATCH", async () => {
  scratch.write(TIMETABLE, OLD.replace("32", "33"));
  await expect(run({ tim_model: "ns_improve" })).rejects.toThrow(/old one violates drive 1 \[10, 12\]/);
  for (const tim_model of ["matching", "matching_merge", "rptts"]) {
    await expect(run({ tim_model })).rejects.toThrow(/C5.*set tim_model to MATCH/);
  }
});

test.each([
  ["simplex", /Modulo simplex/, ["tim_nws_tab_search=TAB_SIMPLE_TABU_SEARCH", "tim_nws_ts_max_iterations=999999999"]],
  ["cb-ip", /Presolving/i, ["tim_start_seconds=0", "tim_use_old_solution=true"]],
])("Ctrl-C makes %s write its best timetable", async (folder, sign, settings) => {
  const random = new Random(1);
  const rows = (count, row) => range(count).map((k) => `${k + 1}; ${row()}\n`);
  const change = (lower) => `change; ${1 + random.below(60)}; ${1 + random.below(60)}; ${lower}; ${lower + 59}; 7`;
  scratch.write("timetabling/Events-periodic.giv", rows(60, () => "departure; 1; 1; 0; >; 1").join(""));
  scratch.write(ACTIVITIES, rows(300, () => change(random.below(60))).join(""));
  scratch.write(TIMETABLE, rows(60, () => 0).join(""));
  const script = builtScript(`timetabling/${folder}/main`);
  const child = spawn(process.execPath, [script, "basis/Config.cnf", ...settings], { cwd: scratch.folder });
  let output = "";
  child.stdout.on("data", (text) => sign.test((output += text)) && !child.killed && child.kill("SIGINT"));
  expect(await new Promise((resolve) => child.on("close", resolve))).toBe(0);
  expect(output).toMatch(/Interrupted[^]*Timetable with weighted slack/);
  expect(scratch.read(TIMETABLE)).toMatch(/^#/);
});
