import { mod } from "../core/arithmetic";
import type { Config } from "../core/config/config";
import { periodOf } from "../core/config/time-model";
import {
  periodicActivitiesFile,
  periodicActivityRow,
  readPeriodicEan,
  readPeriodicTimetable,
  writePeriodicTimetable,
} from "../core/files/periodic-ean";
import { interruptible } from "../core/interrupt";
import type { Dataset } from "../core/io/dataset";
import { fiveDecimals } from "../core/io/numbers";
import { FIVE_DECIMALS, type Statistic, writeStatistic } from "../core/io/statistic";
import { log } from "../core/log";
import type { PeriodicEan, Timetable } from "../core/model/ean";
import { entryScript, type Program } from "../core/program";
import { type Pesp, pespOfEan, weightedSlack } from "./pesp";
import { feasibleOrFail } from "./timetable-check";

/** What a model solves. Fixed times are part of it, as one more event and a sync activity per window, at the end. */
export interface PeriodicInstance {
  readonly ean: PeriodicEan;
  /** The same events and activities at the same positions, and the period. */
  readonly pesp: Pesp;
  /** With times in [0, period): the old timetable, which may be infeasible, or a feasible one from the SAT solver. */
  readonly start?: Timetable;
}

export interface PeriodicResult {
  readonly timetable: Timetable;
  readonly statistic?: Statistic;
}

type Found = Timetable | PeriodicResult | undefined;

export interface PeriodicModel<Options, Extra> {
  /** As in `tim_model`. */
  readonly name: string;
  /** Whether the existing timetable is the start. "optional" leaves that to `tim_use_old_solution`. */
  readonly oldTimetable?: "optional" | "required";
  readonly configure?: (config: Config) => Options;
  /** Whatever else the model needs, such as the OD matrix or a solver. */
  readonly read?: (dataset: Dataset, options: Options) => Extra;
  /**
   * Runs within `interruptible`. If it finds nothing, the SAT solver decides: either the step fails with the
   * activities that contradict each other, or `solve` is called once more, with a feasible start.
   */
  readonly solve: (instance: PeriodicInstance, options: Options, extra: Extra) => Found | Promise<Found>;
}

/** The entry script of a model for periodic timetables. Pass the script's `module`. */
export function periodicProgram<Options, Extra>(script: NodeJS.Module, model: PeriodicModel<Options, Extra>): Program {
  return entryScript(script, {
    configure: (config) => ({
      period: periodOf(config),
      respectsFixedTimes: config.boolean("tim_respect_fixed_times"),
      usesOld: model.oldTimetable === "optional" ? config.boolean("tim_use_old_solution") : !!model.oldTimetable,
      options: model.configure?.(config) as Options,
    }),
    async read(dataset, { period, respectsFixedTimes, usesOld, options }) {
      const given = readPeriodicEan(dataset);
      const old = usesOld ? readPeriodicTimetable(dataset, given).map((time) => mod(time, period)) : undefined;
      const task = respectsFixedTimes ? await withFixedTimes(dataset, given, period, old) : { ean: given, start: old };
      return { given, task: task as Task, extra: model.read?.(dataset, options) as Extra };
    },
    async execute({ task: { ean, start, restore }, extra }, { period, options }) {
      const instance = { ean, pesp: pespOfEan(ean, period), start };
      const found = await interruptible(async () => model.solve(instance, options, extra));
      const result = found && ("timetable" in found ? found : { timetable: found });
      const timetable = feasibleOrFail(model.name, ean, period, result?.timetable);
      log.info(`Timetable with weighted slack ${fiveDecimals(weightedSlack(instance.pesp, timetable))}`);
      return { timetable: restore?.(timetable) ?? timetable, statistic: result?.statistic };
    },
    write(output, { timetable, statistic }, { given, task: { pinned = given } }) {
      writePeriodicTimetable(output, given, timetable);
      if (pinned !== given) output.table(periodicActivitiesFile, pinned.activities.map(periodicActivityRow));
      if (statistic) writeStatistic(output, statistic, FIVE_DECIMALS);
    },
  });
}

interface Task extends Omit<PeriodicInstance, "pesp"> {
  /** The EAN of the files, with the durations that fixed times dictate. */
  readonly pinned?: PeriodicEan;
  /** Turns a timetable of `ean` into one for the files. */
  readonly restore?: (timetable: Timetable) => Timetable;
}

async function withFixedTimes(dataset: Dataset, given: PeriodicEan, period: number, old?: Timetable): Promise<Task> {
  const { anchored, readTimeWindows, withoutAnchor, withPinnedDurations } = await import("./fixed-times");
  const windows = readTimeWindows(dataset, given);
  const pinned = withPinnedDurations(given, windows, period);
  return {
    ean: anchored(pinned, windows),
    start: old && Int32Array.from([...old, 0]),
    pinned,
    restore: (timetable) => withoutAnchor(timetable, period),
  };
}
