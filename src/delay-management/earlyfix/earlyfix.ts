import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";
import { rescheduledOrder } from "../decisions/scenario";

/** Optimises the changes as if there were no headways, and keeps them and the order of trains that results. */
export async function earlyfix(optimiser: Optimiser, share = 1): Promise<Timetable> {
  const { scenario } = optimiser;
  const uncapacitated = await optimiser.optimise({ fixed: [], open: [] }, { share });
  return scenario.earliest([...optimiser.heldAt(uncapacitated), ...rescheduledOrder(scenario.pairs, uncapacitated)]);
}
