import type { Config } from "../../core/config/config";
import { changeModel, changePenaltyOf, driveModel, waitModel } from "../../core/config/time-model";
import type { PeriodicActivity } from "../../core/model/ean";
import type { EventPlace } from "./build/network";

/** What passengers are assumed to pay for an activity before there is a timetable, change penalty included. */
export type AssumedDuration = (activity: PeriodicActivity, places: readonly EventPlace[]) => number;

export function assumedDuration(config: Config): AssumedDuration {
  const [drive, wait, change] = [driveModel(config), waitModel(config), changeModel(config)];
  const penalty = changePenaltyOf(config);
  return (activity, places) => {
    const [from, to] = [places[activity.tail.index], places[activity.head.index]];
    if (activity.type === "drive") return drive(activity, from.edge.length);
    if (activity.type === "wait") return wait(activity);
    return change(activity.lower, from.line.frequency, to.line.frequency) + penalty;
  };
}

/** Whether a file gives the durations of some activities. */
export function durationsAreGiven(config: Config): boolean {
  return config.choice("ean_initial_duration_assumption_model", ["AUTOMATIC", "SEMI_AUTOMATIC"]) === "SEMI_AUTOMATIC";
}
