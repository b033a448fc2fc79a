import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "./optimiser";

/** DM1 and DM2, which differ in their objective: all changes and all orders of trains are optimised. */
export function exactTimetable(optimiser: Optimiser): Promise<Timetable> {
  const { scenario } = optimiser;
  return optimiser.optimise({ fixed: [], open: scenario.pairs }, { start: scenario.earliest(scenario.plannedOrder) });
}
