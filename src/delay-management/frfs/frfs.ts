import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";
import { rescheduledOrder } from "../decisions/scenario";
import { earlyfix } from "../earlyfix/earlyfix";

/** First rescheduled, first served: trains go in the order of EARLYFIX, and the changes are optimised again for it. */
export async function frfs(optimiser: Optimiser): Promise<Timetable> {
  const { pairs } = optimiser.scenario;
  if (pairs.length === 0) return earlyfix(optimiser);
  const start = await earlyfix(optimiser, 1 / 2);
  return optimiser.optimise({ fixed: rescheduledOrder(pairs, start), open: [] }, { start });
}
