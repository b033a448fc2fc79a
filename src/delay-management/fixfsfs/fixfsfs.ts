import type { PassengerPath } from "../../core/model/delays";
import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";
import { RightOfWay } from "../decisions/right-of-way";

/** As many paths as possible get the right of way, heaviest first. The other trains keep their planned order. */
export function fixFsfs(optimiser: Optimiser, paths: readonly PassengerPath[]): Promise<Timetable> {
  const rightOfWay = new RightOfWay(optimiser.scenario);
  return rightOfWay.optimise(optimiser, rightOfWay.grantByWeight(paths, 100), optimiser.scenario.plannedOrder);
}
