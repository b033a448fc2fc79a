import type { PassengerPath } from "../../core/model/delays";
import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";
import { RightOfWay } from "../decisions/right-of-way";
import { rescheduledOrder } from "../decisions/scenario";
import { earlyfix } from "../earlyfix/earlyfix";

/** As many paths as possible get the right of way, heaviest first. The other trains go in the order of FRFS. */
export async function fixFrfs(optimiser: Optimiser, paths: readonly PassengerPath[]): Promise<Timetable> {
  const { scenario } = optimiser;
  const order = scenario.pairs.length === 0 ? [] : rescheduledOrder(scenario.pairs, await earlyfix(optimiser, 1 / 2));
  const rightOfWay = new RightOfWay(scenario);
  return rightOfWay.optimise(optimiser, rightOfWay.grantByWeight(paths, 100), order);
}
