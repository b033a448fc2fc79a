import { sumOf } from "../../core/collections";
import type { RoutingProblem } from "./problem";

/** Turns passengers by arc into weights by reduced activity. */
export function weightsOf({ activityOf, reduction }: RoutingProblem, flow: Float64Array): Float64Array {
  const weight = new Float64Array(reduction.pesp.tail.length);
  activityOf.forEach((activity, arc) => {
    if (activity >= 0) weight[activity] += flow[arc];
  });
  return weight;
}

/**
 * Spreads the passengers who change between two lines evenly over all pairs of their runs. Up to a constant, evenly spaced
 * sawteeth add up to their minimum, so these fixed weights price a change as if everybody took the next run.
 */
export function spreadOverRuns({ bundles }: RoutingProblem, flow: Float64Array): Float64Array {
  const spread = flow.slice();
  for (const bundle of bundles) {
    const mean = sumOf(bundle, (arc) => flow[arc]) / bundle.length;
    for (const arc of bundle) spread[arc] = mean;
  }
  return spread;
}
