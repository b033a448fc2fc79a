import type { ConceptLine } from "../core/model/line";
import type { Solution } from "../core/solver/solver";

/** How good a concept is by the measure of its model. */
export type Quality = Pick<Solution, "objective" | "bound" | "gap">;

export interface PlannedConcept {
  /** Every pool line, those of frequency 0 included. */
  readonly concept: ConceptLine[];
  readonly solution: Quality;
}

/** The quality of a result of a minimisation whose bound comes from elsewhere. */
export function qualityOf(objective: number, lowerBound: number): Quality {
  const proven = objective - lowerBound <= 1e-6 + 1e-8 * Math.abs(objective);
  if (proven) return { objective, bound: objective, gap: 0 };
  return { objective, bound: lowerBound, gap: (objective - lowerBound) / Math.abs(objective) };
}
