import type { Bounds } from "../../../core/config/time-model";

/** All times are in seconds. */
export interface RoutingParameters {
  /** Passengers set out from `start` until just before `end`. */
  readonly start: number;
  readonly end: number;
  readonly period: number;
  readonly capacity: number;
  readonly changePenalty: number;
  /** If given, passengers may change between any two lines, and not only where the EAN has a change. */
  readonly createdChanges?: Bounds;
}
