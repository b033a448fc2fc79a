import { groupBy, minOf, range, sumOf } from "../core/collections";
import { readLineConcept } from "../core/files/lines";
import { readOd } from "../core/files/od";
import { readPeriodicEan } from "../core/files/periodic-ean";
import { readPtn } from "../core/files/ptn";
import { Solver } from "../core/solver/solver";
import { TimeBudget } from "../core/solver/time-budget";
import buffers from "../essentials/ean/buffers/restricted/main";
import ean from "../essentials/ean/build/main";
import tripEvaluation from "../essentials/trips/evaluation/main";
import { editRows } from "../testing/edit-rows";
import * as tiny from "../testing/integrated";
import timetableEvaluation from "../timetabling/evaluation/main";
import vehicleEvaluation from "../vehicle-scheduling/evaluation/main";
import linVehToTim from "./eigenmodel/lin_veh_to_tim/main";
import { readLinePlanning } from "./lin_tim_pass/files";
import { linTimPassProblem } from "./lin_tim_pass/lin-tim-pass";
import linTimPass from "./lin_tim_pass/main";
import { withVehicles } from "./lin_tim_pass_veh/lin-tim-pass-veh";
import linTimPassVeh from "./lin_tim_pass_veh/main";
import { passengerParameters, vehicleParameters } from "./parameters";
import { PAIR_ORDERS, PATH_ORDERS } from "./passengers/demand";
import { solveProgram } from "./program/program";
import { Scope } from "./program/scope";
import timPass from "./tim_pass/main";
import { timPassProblem } from "./tim_pass/tim-pass";
import timVeh from "./tim_veh/main";
import { timVehProblem } from "./tim_veh/tim-veh";
import { lineRuns } from "./vehicles/vehicles";

const { PERIOD, RULES } = tiny;
const EARLIEST = 28800;
const scratches = [];
afterAll(() => scratches.forEach((scratch) => scratch.remove()));

function dataset(rules = RULES, settings = {}, units = 1) {
  scratches.push(tiny.tinyDataset(rules, settings, units));
  return scratches.at(-1);
}

const solverStatistic = (scratch) =>
  Object.fromEntries(scratch.rows("statistic/solver_statistic.sta").map(([key, value]) => [key, Number(value)]));

function writtenRuns(scratch) {
  const time = new Map(scratch.rows("timetabling/Timetable-periodic.tim"));
  const runs = groupBy(scratch.rows("timetabling/Events-periodic.giv"), (row) => `${row[3]} ${row[6]}`);
  return Array.from(runs.values(), (events) => {
    const times = events.map(([id]) => Number(time.get(id)));
    for (let k = 1; k < times.length; k++) while (times[k] < times[k - 1]) times[k] += PERIOD;
    return { line: Number(events[0][3]), times };
  });
}

function writtenTours(scratch) {
  const minutes = (seconds) => (Number(seconds) - EARLIEST) / 60;
  const legs = scratch.rows("vehicle-scheduling/Vehicle_Schedules.vs").filter((row) => row[3] === "TRIP");
  return Array.from(groupBy(legs, (row) => row[1]).values(), (rows) =>
    rows.map((row) => ({ line: Number(row[12]), start: minutes(row[7]), end: minutes(row[11]) })),
  );
}

function writtenVehicleCost(scratch, rules) {
  const [runs, tours] = [writtenRuns(scratch), writtenTours(scratch)];
  const due = runs.flatMap((run) => range(rules.periods).map((period) => tiny.tripOf(run, period)));
  expect(tours.flat()).toHaveLength(due.length);
  expect(tours.flat()).toEqual(expect.arrayContaining(due));
  const cost = (tour) => sumOf(range(tour.length + 1), (k) => tiny.successionCost(tour[k - 1], tour[k], rules));
  return tiny.serviceCost(runs) + sumOf(tours, cost);
}

/** The weighted duration of the written activities under runs that are in the order of the events. */
function weightedTime(scratch, changePenalty = 0) {
  const activities = scratch.rows("timetabling/Activities-periodic.giv");
  return (runs) => {
    const times = runs.flatMap((run) => run.times);
    return sumOf(activities, ([, type, from, to, lower, , passengers]) => {
      const duration = +lower + ((times[to - 1] - times[from - 1] - lower + 9 * PERIOD) % PERIOD);
      return passengers * (duration + (type === "change" ? changePenalty : 0));
    });
  };
}

async function expectFeasible(scratch, withSchedule) {
  await timetableEvaluation.run(scratch.open());
  expect(scratch.statistic().tim_feasible).toBe("true");
  if (!withSchedule) return;
  for (const evaluation of [tripEvaluation, vehicleEvaluation]) await evaluation.run(scratch.open());
  expect(scratch.statistic()).toMatchObject({ ro_trips_feasible: "true", vs_feasible: "true" });
}

async function linePlanning(opened, prefix, costs) {
  const { instance, od, parameters } = readLinePlanning(opened, prefix);
  const options = { budget: new TimeBudget(new Solver()), mostVariables: Infinity };
  return linTimPassProblem(instance, od, { ...parameters, ...costs }, options);
}

const vehiclesOf = (opened, rules) =>
  vehicleParameters(opened.config, readPtn(opened), { allowsEmptyTrips: rules.emptyTrips, usesLowerBound: true });

/** Each model's step, its problem, and its objective apart from the vehicles. */
const MODELS = {
  "tim-pass": {
    step: timPass,
    problem(opened) {
      const ptn = readPtn(opened);
      return timPassProblem(ptn, readLineConcept(opened, ptn), readOd(opened, ptn), {
        ...passengerParameters(opened.config, "tim_pass", [...PAIR_ORDERS, ...PATH_ORDERS]),
        usesCycleBase: opened.config.boolean("tim_pass_use_cycle_base"),
      });
    },
    cost: (_, rules) => (runs) => tiny.passengerCost(runs, rules),
  },
  "tim-veh": {
    step: timVeh,
    needsEan: true,
    hasVehicles: true,
    problem(opened, rules) {
      const [ptn, network] = [readPtn(opened), readPeriodicEan(opened)];
      return timVehProblem(network, lineRuns(ptn, readLineConcept(opened, ptn), network), vehiclesOf(opened, rules), 1);
    },
    cost: (scratch) => weightedTime(scratch),
  },
  "lin-tim-pass": {
    step: linTimPass,
    problem: (opened) => linePlanning(opened, "lin_tim_pass", { perKilometre: 0.5, lineCostFactor: 1 }),
    cost: (_, rules) => (runs) => tiny.passengerCost(runs, rules) + tiny.lineCost(runs),
  },
  "lin-tim-pass-veh": {
    step: linTimPassVeh,
    hasVehicles: true,
    async problem(opened, rules) {
      const lines = await linePlanning(opened, "lin_tim_pass_veh", { perKilometre: 0, lineCostFactor: 0 });
      return withVehicles(lines, vehiclesOf(opened, rules));
    },
    cost: (_, rules) => (runs) => tiny.passengerCost(runs, rules),
  },
};

async function prepared(name, changes, settings, frequencies) {
  const [model, rules] = [MODELS[name], { ...RULES, ...changes }];
  const scratch = dataset(rules, settings);
  if (model.needsEan) await ean.run(scratch.open());
  const cost = model.cost(scratch, rules);
  const total = (runs) => cost(runs) + (model.hasVehicles ? tiny.vehicleCost(runs, rules) : 0);
  return { model, rules, scratch, cost, optimum: minOf(tiny.allPlans(frequencies), total) };
}

test.each([
  ["tim-pass", {}, {}, [1]],
  ["tim-pass", { changeFactor: 1.5, mostChange: 5 }, { tim_pass_use_cycle_base: false }, [1]],
  ["tim-pass", {}, { tim_pass_use_preprocessing: false }, [1]],
  ["tim-pass", { slices: 2 }, {}, [1]],
  ["tim-veh", {}, {}, [1]],
  ["tim-veh", { depot: 3, emptyTrips: false }, {}, [1]],
  ["lin-tim-pass", { mostChange: 3 }, {}, [0, 1]],
  ["lin-tim-pass", {}, { int_check_lower_frequencies: true }, [1]],
  ["lin-tim-pass", { slices: 2 }, { int_system_frequency: 2 }, [0, 2]],
  ["lin-tim-pass", {}, { int_system_frequency: 2, int_restrict_to_system_frequency: false }, [0, 1, 2]],
  ["lin-tim-pass-veh", { depot: 1 }, {}, [0, 1]],
])("the program of %s alone finds the optimum of brute force with %j and %j", async (name, ...variant) => {
  const { model, rules, scratch, optimum } = await prepared(name, ...variant);
  const problem = await model.problem(scratch.open(), rules);
  const { plan, bound } = await solveProgram(Scope.whole(problem), () => new Solver());
  expect([plan.objective, bound]).toEqual([expect.closeTo(optimum, 3), expect.closeTo(optimum, 3)]);

  // With no time to search, only a start solution that fits the program can come back.
  const started = await solveProgram(Scope.whole(problem, plan), () => new Solver({ limits: { seconds: 0 } }));
  expect(started.plan.objective).toBeCloseTo(optimum, 3);
});

test.each([
  ["tim-pass", [1]],
  ["tim-veh", [1]],
  ["lin-tim-pass", [0, 1]],
  ["lin-tim-pass-veh", [0, 1]],
])("%s writes a feasible plan that has the optimal objective", async (name, frequencies) => {
  const { model, rules, scratch, cost, optimum } = await prepared(name, {}, {}, frequencies);
  await model.step.run(scratch.open());
  const runs = writtenRuns(scratch);
  expect(solverStatistic(scratch)).toMatchObject({ gap: 0, objective: expect.closeTo(optimum, 3) });
  expect(cost(runs) + (model.hasVehicles ? writtenVehicleCost(scratch, rules) : 0)).toBeCloseTo(optimum, 3);
  if (!model.needsEan) expect(weightedTime(scratch, 2)(runs)).toBeCloseTo(tiny.passengerCost(runs, rules), 3);
  await expectFeasible(scratch, model.hasVehicles);
});

test("the eigenmodel step finds the best timetable that keeps the tours", async () => {
  const scratch = dataset();
  await ean.run(scratch.open());
  await timVeh.run(scratch.open({ int_factor_travel_time: 0 }));
  const tours = writtenTours(scratch).map((tour) =>
    tour.map(({ line, start }) => ({ line, period: Math.floor(start / PERIOD) })),
  );
  const under = (runs) => tours.map((tour) => tour.map(({ line, period }) => tiny.tripOf(runs[line - 1], period)));
  const keepsTours = (runs) =>
    under(runs).every((tour) => tour.every((trip, k) => tiny.successionCost(tour[k - 1], trip, RULES) < Infinity));
  const cost = weightedTime(scratch);
  const optimum = minOf(tiny.allPlans([1]).filter(keepsTours), cost);
  expect(optimum).toBeGreaterThan(minOf(tiny.allPlans([1]), cost));

  await linVehToTim.run(scratch.open());
  expect(solverStatistic(scratch)).toMatchObject({ gap: 0, objective: optimum });
  expect(cost(writtenRuns(scratch))).toBe(optimum);
  expect(writtenTours(scratch)).toEqual(under(writtenRuns(scratch)));
  await expectFeasible(scratch, true);
});

test("pairs on fixed paths pay the durations that the timetable gives them", async () => {
  const scratch = dataset(RULES, { tim_pass_number_of_routed_od_pairs: 0 });
  await timPass.run(scratch.open());
  const cost = weightedTime(scratch, 2);
  expect(solverStatistic(scratch).objective).toBe(minOf(tiny.allPlans([1]), cost));
  expect(solverStatistic(scratch).objective).toBe(cost(writtenRuns(scratch)));
});

test("the objective does not depend on the time unit", async () => {
  const { optimum } = await prepared("lin-tim-pass-veh", {}, {}, [0, 1]);
  const scratch = dataset(RULES, {}, 2);
  await linTimPassVeh.run(scratch.open());
  expect(solverStatistic(scratch).objective).toBeCloseTo(optimum, 3);
  await expectFeasible(scratch, true);
});

test("subproblems stand in for a program that is too large, and claim no proof", async () => {
  const { scratch, cost, optimum } = await prepared("tim-pass", {}, { int_max_variables: 10 }, [1]);
  await timPass.run(scratch.open({ tim_pass_write_lp_file: true }));
  const { objective, bound } = solverStatistic(scratch);
  expect(objective).toBe(cost(writtenRuns(scratch)));
  expect(bound).toBeLessThan(optimum);
  expect(scratch.has("tim_pass.lp")).toBe(false);
});

test("an infeasible model is an error and writes nothing", async () => {
  const scratch = dataset(RULES, { int_system_frequency: 3, int_check_lower_frequencies: true });
  await expect(linTimPass.run(scratch.open())).rejects.toThrow(/No line concept with the frequencies 0, 3/);
  await expect(linTimPass.run(scratch.open({ int_check_lower_frequencies: false }))).rejects.toThrow(/no solution/);
  expect(scratch.has("timetabling/Timetable-periodic.tim")).toBe(false);
});

test("an EAN of earlier lines, and tours of an earlier EAN, are refused", async () => {
  const scratch = dataset();
  await ean.run(scratch.open());
  await timVeh.run(scratch.open());
  const [schedule, concept] = ["vehicle-scheduling/Vehicle_Schedules.vs", "line-planning/Line-Concept.lin"];
  editRows(scratch, schedule, (row, k) => (k === 0 ? row.with(5, "99") : row));
  await expect(linVehToTim.run(scratch.open())).rejects.toThrow(/D15: The trip of line \d .* is none of this EAN/);
  editRows(scratch, concept, (row) => (row[0] === "1" ? row.with(3, "0") : row));
  for (const step of [timVeh, linVehToTim]) await expect(step.run(scratch.open())).rejects.toThrow(/D15: Line 1/);
});

test("buffers stay out of the day plan, and a new EAN replaces a buffered one", async () => {
  const scratch = dataset();
  const ACTIVITIES = "timetabling/Activities-periodic.giv";
  await ean.run(scratch.open());
  await buffers.run(scratch.open({ rob_buffer_link_percentage: 1, rob_buffer_on_drive_activity: 1 }));
  await timVeh.run(scratch.open());
  const lower = new Map(scratch.rows(ACTIVITIES).map((row) => [row[0], 60 * row[4]]));
  const time = new Map(scratch.rows("delay-management/Events-expanded.giv").map((row) => [row[0], row[3]]));
  const drives = scratch.rows("delay-management/Activities-expanded.giv").filter((row) => row[2] === "drive");
  expect(drives.map((row) => Number(row[5]))).toEqual(drives.map((row) => lower.get(row[1])));
  const buffered = new Map(
    scratch.rows("timetabling/Activities-periodic-buffered.giv").map((row) => [row[0], 60 * row[4]]),
  );
  expect(buffered).not.toEqual(lower);
  expect(drives.filter((row) => time.get(row[4]) - time.get(row[3]) < buffered.get(row[1]))).toEqual([]);

  scratch.write(ACTIVITIES, "");
  await timPass.run(scratch.open());
  expect(weightedTime(scratch, 2)(writtenRuns(scratch))).toBeCloseTo(solverStatistic(scratch).objective, 3);
});

test("the day plan repeats the timetable, wherever in a period the day begins", async () => {
  const scratch = dataset(RULES, { DM_earliest_time: EARLIEST + 90 });
  await linTimPassVeh.run(scratch.open());
  const periodic = new Map(scratch.rows("timetabling/Timetable-periodic.tim"));
  const events = scratch.rows("delay-management/Events-expanded.giv");
  expect(events.map((row) => (row[3] / 60) % PERIOD)).toEqual(events.map((row) => Number(periodic.get(row[1]))));
  expect(minOf(events, (row) => Number(row[3]))).toBeGreaterThanOrEqual(EARLIEST + 90);
});

test("a plan within the gap spares the whole program, unless that is to be written", async () => {
  const scratch = dataset(RULES, { tim_pass_mip_gap: 0.9 });
  await timPass.run(scratch.open({ max_model_entries: 1 }));
  expect(solverStatistic(scratch).gap).toBeLessThan(0.9);
  await timPass.run(scratch.open({ tim_pass_write_lp_file: true }));
  expect(scratch.has("tim_pass.lp")).toBe(true);
});
