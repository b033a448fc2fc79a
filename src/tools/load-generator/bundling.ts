// What REWARD and REDUCTION share.
import { sumOf } from "../../core/collections";
import type { Config } from "../../core/config/config";
import { type Assignment, edgeLoads } from "../../core/graph/od-routing";
import { log } from "../../core/log";
import type { Ptn } from "../../core/model/ptn";

export interface Bundling {
  /** The weight of the term that draws passengers together. */
  readonly strength: number;
  readonly rounds: number;
}

export function bundlingOf(config: Config): Bundling {
  return {
    strength: config.number("load_generator_scaling_factor", { min: 0 }),
    rounds: config.integer("load_generator_max_iteration", { min: 1 }),
  };
}

/** The sum of the squared changes of the edge loads below which they count as settled. */
const SETTLED = 0.01;

/** Reroutes, starting from an empty network, until the loads settle or the rounds are used up. */
export function untilSettled(ptn: Ptn, rounds: number, reroute: (flow: Float64Array) => Assignment): Assignment {
  let assignment: Assignment = { flow: new Float64Array(ptn.arcs.length), stranded: 0 };
  for (let round = 1; round <= rounds; round++) {
    const before = edgeLoads(ptn, assignment.flow);
    assignment = reroute(assignment.flow);
    const after = edgeLoads(ptn, assignment.flow);
    const change = sumOf(ptn.edges, ({ index }) => (after[index] - before[index]) ** 2);
    log.debug(`Round ${round} changes the loads by a squared sum of ${change}`);
    if (change < SETTLED) break;
  }
  return assignment;
}
