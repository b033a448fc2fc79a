// What the local search and the genetic algorithm share.
import type { Plan } from "./plan";

export interface RatedPlan extends Plan {
  readonly outputs: readonly number[];
  /** The mean of the oracle's outputs. Less is more robust. */
  readonly prediction: number;
  /** The mean over the passengers, in minutes. */
  readonly travelTime: number;
}

export interface Search {
  readonly rate: (plan: Plan) => Promise<RatedPlan>;
  readonly reroute: (plan: Plan) => Plan;
  readonly shouldStop: () => Promise<boolean>;
  /** The start counts as the first. */
  readonly iterations: number;
  readonly rerouteInterval: number;
  /** Whether drives and waits stay within their upper bounds. */
  readonly keepUpperBounds: boolean;
}

/** The state after an iteration. The last one is reported again once its passengers are rerouted. */
export interface Progress {
  readonly iteration: number;
  /** Fittest first. */
  readonly plans: readonly RatedPlan[];
  /** Only freshly routed plans count: a buffer is worth nothing if passengers then prefer a tighter connection. */
  readonly best: RatedPlan;
}
