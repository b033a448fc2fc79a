import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { range } from "../core/collections";
import { builtScript } from "../core/package-root";
import { filesUnder } from "../core/packaged-datasets";
import { Random } from "../core/random";
import { Scratch } from "../testing/scratch";

const ACTIVITIES = "timetabling/Activities-periodic.giv";
const CONCEPT = "line-planning/Line-Concept.lin";
const TIMETABLE = "timetabling/Timetable-periodic.tim";
/** Changes both EAN files. */
const OTHER_EAN = { ean_default_minimal_waiting_time: 2, ean_model_weight_change: "FORMULA_3" };

let planned, scratch;
beforeAll(() => (planned = new Scratch("toy")).run("lc-line-concept ean tim-timetable"));
afterAll(() => planned.remove());
beforeEach(() => (scratch = new Scratch(planned.folder)));
afterEach(() => scratch.remove());

const contents = ({ folder }) =>
  Object.fromEntries(filesUnder(folder).map((file) => [file, fs.readFileSync(`${folder}/${file}`, "utf8")]));

/** Runs a target with some code loaded first into the process and its threads. */
function withFault(code, target, overrides = {}) {
  scratch.write(
    "../fault.cjs",
    `const fs = require("fs"), { isMainThread } = require("worker_threads"); let calls = 0; ${code}`,
  );
  const result = scratch.make(target, overrides, { NODE_OPTIONS: `--require "${scratch.path("../fault.cjs")}"` });
  expect(result.status).not.toBe(0);
  return result.output;
}

test("a step that is killed while it writes changes nothing, and the next run tidies up", () => {
  const open = `const open = fs.openSync; fs.openSync = (file, ...rest) => {
    if (String(file).endsWith(".tmp") && ++calls === 2) process.kill(process.pid, "SIGKILL"); return open(file, ...rest); };`;
  withFault(open, "ean", OTHER_EAN);
  expect(filesUnder(scratch.folder).some((file) => file.endsWith(".tmp"))).toBe(true);
  scratch.run("tim-timetable");
  expect(contents(scratch)).toEqual(contents(planned));
});

test("a step that is killed between two renames is completed by the next run", () => {
  const rename = `const rename = fs.renameSync; fs.renameSync = (...paths) => {
    if (++calls === 2) process.kill(process.pid, "SIGKILL"); rename(...paths); };`;
  withFault(rename, "ean", OTHER_EAN);
  scratch.run("tim-timetable");
  const completed = contents(scratch);
  expect(completed[ACTIVITIES]).not.toBe(planned.read(ACTIVITIES));
  scratch.run("ean tim-timetable", OTHER_EAN);
  expect(completed).toEqual(contents(scratch));
});

test("a full disk changes nothing", () => {
  const write = `const write = fs.writeFileSync; fs.writeFileSync = (file, ...rest) => {
    if (typeof file === "number" && ++calls === 4) throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC" });
    write(file, ...rest); };`;
  expect(withFault(write, "ean", OTHER_EAN)).toMatch(`Error O1: File ${ACTIVITIES} cannot be written. ENOSPC`);
  expect(contents(scratch)).toEqual(contents(planned));
});

test("a read-only folder changes nothing", () => {
  // Permissions do not bind root, so its step gives up being root when it begins to write.
  spawnSync("chmod", ["-R", "a+rwX", scratch.path("../..")]);
  fs.chmodSync(scratch.path("timetabling"), 0o555);
  const unprivileged = `process.umask(0); const mkdir = fs.mkdirSync; fs.mkdirSync = (folder, ...rest) => {
    if (folder.endsWith("timetabling") && process.getuid() === 0) process.setuid(65534); return mkdir(folder, ...rest); };`;
  expect(withFault(unprivileged, "ean", OTHER_EAN)).toMatch(/Error O1: .* cannot be written. EACCES/);
  fs.chmodSync(scratch.path("timetabling"), 0o755);
  expect(contents(scratch)).toEqual(contents(planned));
});

test.each([
  ["an annealing thread", "tim-timetable", { tim_model: "anneal" }],
  ["the solver", "lc-line-concept", {}],
])("a crash of %s changes nothing", (_, target, overrides) => {
  expect(withFault("if (!isMainThread) process.exit(3);", target, overrides)).toMatch(
    /FATAL: Error (O2|S8): .*status 3/,
  );
  expect(contents(scratch)).toEqual(contents(planned));
});

/** Starts a target, and resolves once its output shows that it is optimising. */
function running(target, settings, signOfWork) {
  const child = spawn(process.execPath, [builtScript("cli/make"), target, "basis/Config.cnf", ...settings], {
    cwd: scratch.folder,
  });
  const status = new Promise((resolve) => child.on("exit", resolve));
  return new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => signOfWork.test(text) && resolve({ child, status }));
    status.then(() => reject(new Error(`${target} ended by itself`)));
  });
}

/** A covering problem on a complete graph, whose optimum HiGHS cannot prove for a very long time. */
function writeHardLinePlanning() {
  const random = new Random(1);
  const stops = range(24).map((k) => k + 1);
  const edges = stops.flatMap((left) => stops.filter((right) => left < right).map((right) => `${left}; ${right}`));
  const lines = range(900).map(() => random.shuffle([...stops]).slice(0, 9));
  const edgeId = (a, b) => edges.indexOf(a < b ? `${a}; ${b}` : `${b}; ${a}`) + 1;
  const write = (file, rows) => scratch.write(`basis/${file}.giv`, rows.join("\n"));
  write(
    "Stop",
    stops.map((id) => `${id}; S; S; 0; 0`),
  );
  write(
    "Edge",
    edges.map((ends, k) => `${k + 1}; ${ends}; 1; 1; 1`),
  );
  write(
    "Load",
    edges.map((_, k) => `${k + 1}; 1; 1; 50`),
  );
  write(
    "Pool",
    lines.flatMap((line, k) => line.slice(1).map((stop, i) => `${k + 1}; ${i + 1}; ${edgeId(line[i], stop)}`)),
  );
  write(
    "Pool-Cost",
    lines.map((_, k) => `${k + 1}; 1; ${100 + random.below(9)}`),
  );
}

test.each([
  ["Ctrl-C", (child) => child.kill("SIGINT")],
  ["SIGTERM", (child) => child.kill("SIGTERM")],
  ["make terminate-solver", () => scratch.run("terminate-solver")],
])("%s ends HiGHS and keeps its best result", async (_, stop) => {
  writeHardLinePlanning();
  const { child, status } = await running("lc-line-concept", [], /\d\.\d\d%.*\d\.\d\d%/);
  stop(child);
  expect(await status).toBe(0);
  scratch.run("lc-line-concept-evaluate");
  expect(scratch.rows(CONCEPT)).toHaveLength(900 * 8);
  expect(scratch.statistic().lc_feasible).toBe("true");
});

test("a second run is refused, and make kill-solver keeps nothing", async () => {
  fs.rmSync(scratch.path(TIMETABLE));
  const before = contents(scratch);
  const { child, status } = await running(
    "tim-timetable",
    ["tim_model=anneal", "tim_timelimit=600", "tim_threads=1"],
    /Begin execution/,
  );
  expect(scratch.make("ean", OTHER_EAN).output).toMatch(`Error O3: Process ${child.pid} on`);
  scratch.run("kill-solver");
  expect(await status).toBe(1);
  expect(contents(scratch)).toEqual(before);
  expect(scratch.run("terminate-solver")).toMatch("Nothing is running");
});
