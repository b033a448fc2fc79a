import type { Config } from "../../core/config/config";
import type { ExpandedEan, Timetable } from "../../core/model/ean";
import { type Decisions, rescheduledOrder, type Scenario } from "../decisions/scenario";

export const priorityPercentage = (config: Config): number =>
  config.number("DM_method_prio_percentage", { min: 0, max: 100 });

/** That percentage of the changes which has the most passengers. */
export function heaviestChanges({ activities }: ExpandedEan, percentage: number): Decisions {
  const changes = activities.filter(({ type }) => type === "change");
  changes.sort((a, b) => b.passengers - a.passengers || b.id - a.id);
  return changes.slice(0, Math.round((percentage * changes.length) / 100));
}

/** Holds the heaviest changes and no others, and lets the trains go in the order that this gives without headways. */
export function priorepair(scenario: Scenario, percentage: number): Timetable {
  const held = heaviestChanges(scenario.ean, percentage);
  const uncapacitated = scenario.earliest(held);
  if (scenario.pairs.length === 0) return uncapacitated;
  return scenario.earliest([...held, ...rescheduledOrder(scenario.pairs, uncapacitated)]);
}
