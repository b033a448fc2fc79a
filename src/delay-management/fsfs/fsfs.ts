import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";

/** First scheduled, first served: trains keep their planned order, and the changes are optimised. */
export function fsfs(optimiser: Optimiser, share = 1): Promise<Timetable> {
  return optimiser.optimise({ fixed: optimiser.scenario.plannedOrder, open: [] }, { share });
}
