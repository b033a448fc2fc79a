// make bench-integrated [ARGS="grid athens tim-pass tim-veh 30"]: the integrated models against the sequential chain.
// Arguments are datasets, models and a time limit in seconds, in any order. What is not named takes all its values.
import type { Overrides } from "../core/config/config";
import { errors } from "../core/errors";
import { runMain } from "../core/program";
import { afterStep } from "../testing/reference";
import type { Scratch } from "../testing/scratch";
import { words } from "./arguments";
import { measure, printHeader, printMeasurement } from "./measure";

interface Model {
  readonly target: string;
  readonly prefix: string;
  /** Brings the dataset from MATCH's timetable to the plan that the model is compared with. */
  readonly prepare?: (scratch: Scratch) => void;
  readonly hasVehicles?: boolean;
}

/** Vehicles for the trips that begin in the four periods which the integrated models plan. */
function scheduleVehicles(scratch: Scratch): void {
  scratch.run("ro-rollout ro-trips", { rollout_whole_trips: true, DM_earliest_time: 28800, DM_latest_time: 57600 });
  const file = scratch.open().config.string("default_trips_file");
  const trips = scratch.rows(file).filter((trip) => Number(trip[3]) < 43200);
  scratch.write(file, trips.map((trip) => `${trip.join("; ")}\n`).join(""));
  scratch.run("vs-vehicle-schedules");
}

function atFrequencyOne(scratch: Scratch): void {
  const file = scratch.open().config.string("default_lines_file");
  const rows = scratch.rows(file).map((row) => [...row.slice(0, 3), Math.min(1, Number(row[3]))]);
  scratch.write(file, rows.map((row) => `${row.join("; ")}\n`).join(""));
  scratch.run("ean tim-timetable", { tim_model: "MATCH" });
  scheduleVehicles(scratch);
}

const MODELS: Readonly<Record<string, Model>> = {
  "tim-pass": { target: "int-tim-pass", prefix: "tim_pass" },
  "tim-veh": { target: "int-tim-veh", prefix: "tim_veh", prepare: scheduleVehicles, hasVehicles: true },
  "lin-tim-pass": { target: "int-lin-tim-pass", prefix: "lin_tim_pass" },
  "lin-tim-pass-veh": {
    target: "int-lin-tim-pass-veh",
    prefix: "lin_tim_pass_veh",
    prepare: scheduleVehicles,
    hasVehicles: true,
  },
  em: { target: "em-lin-veh-to-tim", prefix: "tim_veh_to_lin", prepare: atFrequencyOne, hasVehicles: true },
};

const DATASETS: Readonly<Record<string, { step: string; seconds: number; models: string[] }>> = {
  toy: { step: "35-tim-timetable-match", seconds: 20, models: Object.keys(MODELS) },
  grid: { step: "31-tim-timetable-match", seconds: 120, models: Object.keys(MODELS) },
  athens: { step: "26-tim-timetable-match", seconds: 120, models: ["tim-pass", "tim-veh"] },
};

/** What the ordinary evaluations say. An infeasible plan is an error. */
function evaluated(scratch: Scratch, { hasVehicles }: Model): { perceived: string; vehicles: string } {
  scratch.run(`tim-timetable-evaluate${hasVehicles ? " vs-vehicle-schedules-evaluate" : ""}`);
  const statistic = scratch.statistic();
  if (statistic.tim_feasible !== "true" || (hasVehicles && statistic.vs_feasible !== "true")) {
    throw errors.invalidInput("The evaluation finds the plan infeasible.");
  }
  const perceived = Number(statistic.tim_perceived_time_average).toFixed(2);
  return { perceived, vehicles: hasVehicles ? String(Number(statistic.vs_vehicles)) : "" };
}

function report(name: string, scratch: Scratch, model: Model, settings: Overrides): void {
  model.prepare?.(scratch);
  const before = evaluated(scratch, model);
  const run = measure(scratch, model.target, settings);
  const after = evaluated(scratch, model);
  const solver = scratch.open().readKeyValues("statistic/solver_statistic.sta");
  const start = /Sequential start: objective ([\d.]+)/.exec(run.output)?.[1];
  const objectives = [start, solver.get("objective")].map((value) => Number(value).toFixed(0));
  const gap = `${(100 * Number(solver.get("gap"))).toFixed(1)} %`;
  printMeasurement(name, run, ...objectives, gap, before.perceived, after.perceived, before.vehicles, after.vehicles);
}

runMain(() => {
  const seconds = words.map(Number).find((value) => value > 0);
  const unknown = words.find((word) => !(word in DATASETS || word in MODELS || Number(word) > 0));
  if (unknown)
    throw errors.invalidInput(`${unknown} is none of ${Object.keys({ ...DATASETS, ...MODELS }).join(", ")}.`);
  const named = (all: object, otherwise: string[]): string[] =>
    words.some((word) => word in all) ? words.filter((word) => word in all) : otherwise;

  const compared = ["Time MATCH", "Time after", "Veh. MATCH", "Veh. after"];
  printHeader("Integrated model", "Seconds", "Peak MB", "Start", "Objective", "Gap", ...compared);
  for (const name of named(DATASETS, Object.keys(DATASETS))) {
    const dataset = DATASETS[name];
    for (const model of named(MODELS, dataset.models).map((key) => MODELS[key])) {
      const limit = { [`${model.prefix}_timelimit`]: seconds ?? dataset.seconds };
      afterStep(name, dataset.step).use((scratch) => report(`${name}, ${model.target}`, scratch, model, limit));
    }
  }
});
