// Each case changes an early stage of a planned toy, and then runs a later step without those in between.
import { runTarget } from "../cli/targets";
import { log } from "../core/log";
import { filesUnder } from "../core/packaged-datasets";
import { Scratch, withScratch } from "../testing/scratch";

const SETTINGS = { rollout_whole_trips: true, rollout_passenger_paths: true, delays_seed: 1, DM_method: "propagate" };
const SOLVE = "dm-disposition-timetable";
const EVALUATE = "dm-disposition-timetable-evaluate";

async function make(scratch, command) {
  const [settings, targets] = [true, false].map((is) => command.split(" ").filter((word) => word.includes("=") === is));
  const overrides = { ...SETTINGS, ...Object.fromEntries(settings.map((setting) => setting.split("="))) };
  for (const target of targets) await runTarget(target, scratch.open(overrides));
}

function edit(scratch, file, change) {
  const rows = change(scratch.rows(file));
  scratch.write(file, rows.map((row) => `${row.join("; ")}\n`).join(""));
}

const editLines = (change) => (scratch) => edit(scratch, "line-planning/Line-Concept.lin", change);
const moreRuns = editLines((rows) => rows.map((row) => row.with(3, row[3] === "0" ? 0 : Number(row[3]) + 1)));
const noSingleRuns = editLines((rows) => rows.map((row) => row.with(3, row[3] === "1" ? 2 : row[3])));
const otherLineIds = editLines((rows) => rows.map((row) => row.with(0, Number(row[0]) + 100)));
const then = (change, command) => (scratch) => (change(scratch), make(scratch, command));
const run = (command) => (scratch) => make(scratch, command);

const newEan = then(moreRuns, "ean");
const longerWaits = run("ean ean_default_minimal_waiting_time=2");
const newRollout = then(
  (scratch) =>
    edit(scratch, "timetabling/Timetable-periodic.tim", (rows) => rows.map(([id, t]) => [id, Number(t) + 7])),
  "ro-rollout rollout_passenger_paths=false",
);
const shorterRollout = run("ro-rollout DM_latest_time=34000");
const laterRollout = run("ro-rollout DM_earliest_time=32400 DM_latest_time=46800");
const delayedChange = (scratch) => {
  const [id] = scratch.rows("delay-management/Activities-expanded.giv").find((row) => row[2] === "change");
  scratch.write("delay-management/Delays-Activities.giv", `${id}; 60\n`);
};
const pathToOtherRun = (scratch) =>
  edit(scratch, "delay-management/Passenger-Paths.giv", ([first]) => [first.with(2, Number(first[2]) + 1)]);

const planned = new Scratch("toy");
let logged;
beforeAll(async () => {
  await make(planned, "lc-line-concept ean tim-timetable ro-rollout ro-trips vs-vehicle-schedules");
  await make(planned, `dm-delays ${SOLVE} ${SOLVE}-batch-evaluate plot_delays_number_of_simulations=1`);
  log.print = (line) => (logged += `${line}\n`);
});
afterAll(() => planned.remove());

test.each([
  ["ean-evaluate", moreRuns, /D15.*but frequency.*`make ean` again.*Events-periodic/],
  ["ean-reroute-passengers ean_model_change=LCM_SIMPLIFICATION", moreRuns, /D15.*`make ean` again/],
  ["ean-reroute-passengers", longerWaits, /D15.*wait activity 2.*`make tim-timetable` again/],
  ["tim-timetable tim_model=ns_improve", newEan, /another EAN.*choose another tim_model/],
  ["tim-timetable tim_model=ip tim_use_old_solution=true", newEan, /another EAN.*tim_use_old_solution to false/],
  ["tim-timetable-evaluate", newEan, /another EAN/],
  ["ro-rollout", moreRuns, /D15.*`make ean` again/],
  ["ro-rollout", noSingleRuns, /D15.*frequency 2.*`make ean` again/],
  ["ro-rollout", longerWaits, /D15.*`make tim-timetable` again/],
  ["ro-trips", newEan, /D15.*`make ro-rollout` again/],
  ["ro-trips-evaluate", newEan, /D15.*`make ro-rollout` again/],
  ["vs-vehicle-schedules-evaluate", otherLineIds, /D15.*operates no line.*Trips.giv/],
  ["vs-vehicle-schedules-evaluate", then(otherLineIds, "ean ro-rollout ro-trips"), /D15.*Vehicle_Schedules.vs/],
  ["vs-add-circulations-to-ean", newRollout, /D15.*no copy of periodic event.*Vehicle_Schedules.vs/],
  [SOLVE, shorterRollout, /D15.*`make dm-delays` again.*Delays-Activities.giv, line \d+/],
  [SOLVE, delayedChange, /D15.*is a change.*`make dm-delays` again/],
  ["dm-delays delays_append=true", delayedChange, /D15.*delays_append=false/],
  [`${SOLVE}-batch-evaluate DM_reuse_batch_delays=true`, shorterRollout, /D15.*DM_reuse_batch_delays=false/],
  [`${SOLVE} DM_method=DM2`, newEan, /D15.*`make ro-rollout` again/],
  [`${SOLVE} DM_method=best-of-all`, moreRuns, /D15.*`make ean` again/],
  ["dm-robustness-check DM_method=FSFS", moreRuns, /D15.*`make ean` again/],
  [`${SOLVE} DM_method=DM1`, pathToOtherRun, /D15.*no journey.*Passenger-Paths.giv/],
  [`${EVALUATE} DM_eval_extended=true`, pathToOtherRun, /D15.*no journey/],
  [EVALUATE, laterRollout, /D15.*before its planned time.*`make dm-disposition-timetable` again/],
  [EVALUATE, shorterRollout, /another EAN/],
])("%#: %s refuses outdated input and changes nothing", (command, outdate, message) =>
  withScratch(planned.folder, async (scratch) => {
    await outdate(scratch);
    const contents = () => filesUnder(scratch.folder).map((file) => scratch.read(file));
    const before = contents();
    await expect(make(scratch, command)).rejects.toThrow(message);
    expect(contents()).toEqual(before);
  }),
);

test.each([
  ["tim-timetable-evaluate", longerWaits, "tim_feasible"],
  ["ro-trips-evaluate", newRollout, "ro_trips_feasible"],
  ["vs-vehicle-schedules-evaluate", run("ro-rollout ro-trips DM_latest_time=40000"), "vs_feasible"],
])("%s reports the misfit that it is there to find", (command, outdate, key) =>
  withScratch(planned.folder, async (scratch) => {
    await outdate(scratch);
    logged = "";
    await make(scratch, command);
    expect(scratch.statistic()[key]).toBe("false");
    expect(logged).toContain("WARN");
  }),
);

test("a schedule serves a rollout over another window, and LinTim's noise may delay changes", () =>
  withScratch(planned.folder, async (scratch) => {
    const window = "DM_earliest_time=30000 DM_latest_time=50000 rollout_whole_trips=false";
    await make(scratch, `ro-rollout ${window}`);
    const activities = () => scratch.rows("delay-management/Activities-expanded.giv");
    const noise = activities().map(([id]) => `${id}; 5\n`);
    scratch.write("delay-management/Delays-Activities.giv", noise.join(""));
    await make(scratch, `vs-add-circulations-to-ean ${SOLVE} ${EVALUATE} ${window}`);
    expect(activities().length).toBeGreaterThan(noise.length);
    expect(scratch.statistic().dm_feasible).toBe("true");
  }));
