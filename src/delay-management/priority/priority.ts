import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";
import { heaviestChanges } from "../priorepair/priorepair";

/** FSFS with the heaviest changes held in any case. */
export function priority(optimiser: Optimiser, percentage: number): Promise<Timetable> {
  const { plannedOrder, ean } = optimiser.scenario;
  return optimiser.optimise({ fixed: [...plannedOrder, ...heaviestChanges(ean, percentage)], open: [] });
}
