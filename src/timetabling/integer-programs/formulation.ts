import { range } from "../../core/collections";
import type { Timetable } from "../../core/model/ean";
import type { Family, Model } from "../../core/solver/model";
import type { Solution } from "../../core/solver/solver";
import type { Pesp } from "../pesp";

/** A periodic timetable within a model. Other parts of the model may use its variables. */
export interface TimetableVariables {
  /** By activity: its duration is its lower bound plus this. */
  readonly slack: Family<number>;
  /** Makes a feasible timetable, with times in [0, period), this part's start solution. */
  start(timetable: Timetable): void;
  timetableOf(solution: Solution): Timetable;
}

/** Adds the constraints of a PESP to a model, and its weighted slack to the objective. */
export type Formulation = (model: Model, pesp: Pesp) => TimetableVariables;

export function addSlacks(model: Model, { span, weight }: Pesp): Family<number> {
  return model.integers(range(span.length), { name: "slack", upper: (a) => span[a], cost: (a) => weight[a] });
}
