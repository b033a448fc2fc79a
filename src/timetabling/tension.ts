import { FlowNetwork, minCostFlow } from "../core/graph/min-cost-flow";
import type { PespActivity } from "./pesp";

/** Passenger numbers become integers, so that the supplies cancel exactly. */
const WEIGHT_SCALE = 100_000;

/**
 * Minimises the sum of weight * (time[head] - time[tail]) with each difference within its bounds: aperiodic
 * timetabling, the dual of a minimum-cost flow. The bounds must be integers, or infinite above, and satisfiable.
 */
export function minimumCostTension(eventCount: number, activities: readonly PespActivity[]): Int32Array {
  const network = new FlowNetwork();
  for (let event = 0; event < eventCount; event++) network.addNode();
  for (const { tail, head, lower, upper, weight } of activities) {
    if (tail === head) continue;
    const amount = Math.round(WEIGHT_SCALE * weight);
    network.supply[head] += amount;
    network.supply[tail] -= amount;
    network.addArc(head, tail, -lower);
    if (upper < Infinity) network.addArc(tail, head, upper);
  }
  const potential = minCostFlow(network)?.potential;
  if (!potential) throw new RangeError("A negative weight makes the tension problem unbounded.");
  // Potentials can be too large for 32 bits, but differences within a component survive the wrapping.
  return Int32Array.from(potential, Math.round);
}
