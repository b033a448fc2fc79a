/** How good a solution is known to be. */
export interface Quality {
  readonly objective: number;
  /** No solution is better than this. Infinite if no bound is known. */
  readonly bound: number;
  /** The distance between objective and bound, relative to the objective. */
  readonly gap: number;
}

/** 0 where objective and bound differ by no more than rounding errors. `tolerance` is relative. */
export function gapOf(objective: number, bound: number, tolerance = 1e-9): number {
  const [distance, size] = [Math.abs(objective - bound), Math.abs(objective)];
  return distance <= 1e-6 + tolerance * size ? 0 : distance / size;
}

/** The quality of a result of a minimisation whose bound comes from elsewhere. */
export function qualityOf(objective: number, lowerBound: number, tolerance?: number): Quality {
  const gap = gapOf(objective, Math.min(objective, lowerBound), tolerance);
  return { objective, bound: gap === 0 ? objective : lowerBound, gap };
}

/** Objective, bound and gap in words, for the log. */
export function describeSolution({ objective, bound, gap }: Quality): string {
  const rounded = (value: number): number => Number(value.toFixed(5));
  if (gap === 0) return `objective ${rounded(objective)}, proven optimal`;
  if (!Number.isFinite(bound)) return `objective ${rounded(objective)}, no bound known`;
  return `objective ${rounded(objective)}, bound ${rounded(bound)}, gap ${(100 * gap).toFixed(2)} %`;
}
