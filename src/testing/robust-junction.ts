// The junction, rolled out from 8:00 to 12:00 and given vehicles, for tests of robust planning.
import type { Targets } from "../core/target";
import { targets as delays } from "../delay-management/programs";
import { targets as rollOut } from "../essentials/roll-out/programs";
import { targets as trips } from "../essentials/trips/programs";
import { targets as robustness } from "../tools/robustness/programs";
import { targets as vehicles } from "../vehicle-scheduling/programs";
import { runnerFor, type RunTargets, withJunction } from "./junction";
import type { Scratch } from "./scratch";

export const EVENTS = "delay-management/Events-expanded.giv";
export const ACTIVITIES = "delay-management/Activities-expanded.giv";
export const ROBUST_EVENTS = "delay-management/Events-expanded-robustified.giv";
export const ROBUST_ACTIVITIES = "delay-management/Activities-expanded-robustified.giv";

const TARGETS: Targets = { ...rollOut, ...trips, ...vehicles, ...delays, ...robustness };
const SETTINGS = `
gen_passengers_per_vehicle; 10
ean_change_penalty; 5
ean_default_minimal_change_time; 3
ean_default_minimal_waiting_time; 0
ean_default_maximal_waiting_time; 3
rollout_whole_trips; true
rob_max_iteration; 12
`;

export function withRobustJunction(work: (scratch: Scratch, run: RunTargets) => Promise<void>): Promise<void> {
  return withJunction(async (scratch, runOnPeriodic) => {
    const run = runnerFor(scratch, TARGETS);
    scratch.write("basis/Private-Config.cnf", SETTINGS);
    await runOnPeriodic("ean");
    await run("ro-rollout ro-trips vs-vehicle-schedules vs-add-circulations-to-ean");
    await work(scratch, run);
  });
}
