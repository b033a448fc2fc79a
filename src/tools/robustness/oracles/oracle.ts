import type { Plan } from "../plan";

/** Predicts one or more measures of how badly a plan suffers from delays. Their mean is minimised. */
export interface Oracle {
  readonly name: string;
  predict(plan: Plan): number[] | Promise<number[]>;
}
