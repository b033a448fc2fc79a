import type { Timetable } from "../../core/model/ean";

/** A feasible timetable of the original instance, with its objective value. */
export interface Solution {
  readonly timetable: Timetable;
  readonly cost: number;
}

/** Temperatures in units of the energy scale. From a much colder start than `hot`, searches freeze far above the optimum. */
export interface Temperatures {
  readonly hot: number;
  /** For a given start, whose outline it keeps. */
  readonly warm: number;
  readonly cold: number;
}

/** An objective and its moves, as annealing sees them. It holds one timetable at a time. */
export interface Search {
  readonly period: number;
  readonly temperatures: Temperatures;
  /** Roughly the nanoseconds that a sweep takes. Unlike a clock, it is the same in every run. */
  readonly work: number;
  /** The same for going on from another timetable. */
  readonly loadWork: number;
  /** After a sweep: what the moves minimise, with a price for violations. */
  readonly energy: number;
  /** After a sweep: the objective value, or Infinity if that is unknown or the timetable infeasible. */
  readonly cost: number;
  /** A cost that no timetable falls below. */
  readonly floor: number;
  /** Goes on from this timetable, or from a random one. */
  load(timetable?: Timetable): void;
  timetable(): Timetable;
  /** Restricts the moves to multiples of a divisor of the period. */
  useStep(step: number): void;
  sweep(temperature: number): void;
  /** Descends to a local optimum. The result is exact, and no worse than a feasible `timetable`. */
  polish(timetable: Timetable, isOver: () => boolean): Solution | undefined;
}

export function better(first: Solution | undefined, second: Solution | undefined): Solution | undefined {
  return !first || (second && second.cost < first.cost) ? second : first;
}
