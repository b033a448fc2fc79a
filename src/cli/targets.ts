import { errors } from "../core/errors";
import type { Dataset } from "../core/io/dataset";
import { runScript, type Targets } from "../core/target";
import { targets as delayManagement } from "../delay-management/programs";
import { targets as ean } from "../essentials/ean/programs";
import { targets as rollOut } from "../essentials/roll-out/programs";
import { targets as trips } from "../essentials/trips/programs";
import { targets as linePlanning } from "../line-planning/programs";
import { targets as linePool } from "../linepool/programs";
import { targets as timetabling } from "../timetabling/programs";
import { targets as loadGenerator } from "../tools/load-generator/programs";
import { targets as vehicleScheduling } from "../vehicle-scheduling/programs";

/** These targets are about other targets, so they are handed the table instead of importing it. */
const overall: Targets = {
  help: {
    help: "list the targets and each stage's models",
    runs: async () => ({ default: (await import("./help")).helpProgram(STAGES) }),
  },
  plan: {
    help: "plan lines, timetable and vehicles in one go, and print a summary",
    runs: async () => ({ default: (await import("./plan")).planProgram(runTarget) }),
  },
};

/** All targets under the headings of `make help`, in the order of planning. */
export const STAGES: Readonly<Record<string, Targets>> = {
  Overall: overall,
  "Network and demand": loadGenerator,
  Lines: { ...linePool, ...linePlanning },
  Timetable: { ...ean, ...timetabling },
  "Rollout and vehicles": { ...rollOut, ...trips, ...vehicleScheduling },
  Delays: delayManagement,
};

export const TARGETS: Targets = Object.fromEntries(Object.values(STAGES).flatMap((stage) => Object.entries(stage)));

export async function runTarget(name: string, dataset: Dataset): Promise<void> {
  if (!Object.hasOwn(TARGETS, name)) throw errors.invalidInput(`There is no target ${name}. \`make help\` lists them.`);
  await runScript(TARGETS[name].runs, dataset);
}
