import type { ConceptLine } from "../core/model/line";
import { type Quality, qualityOf } from "../core/solver/quality";

export interface PlannedConcept {
  /** Every pool line, those of frequency 0 included. */
  readonly concept: ConceptLine[];
  readonly solution: Quality;
}

/** Bounds from column generation add up the errors of many duals. */
const BOUND_TOLERANCE = 1e-8;

export const conceptQuality = (objective: number, lowerBound: number): Quality =>
  qualityOf(objective, lowerBound, BOUND_TOLERANCE);
