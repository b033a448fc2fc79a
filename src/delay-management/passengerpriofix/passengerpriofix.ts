import type { PassengerPath } from "../../core/model/delays";
import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";
import { RightOfWay } from "../decisions/right-of-way";

/** The heaviest paths get the right of way, and all else is optimised. */
export function passengerPrioFix(
  optimiser: Optimiser,
  paths: readonly PassengerPath[],
  percentage: number,
): Promise<Timetable> {
  const rightOfWay = new RightOfWay(optimiser.scenario);
  return rightOfWay.optimise(optimiser, rightOfWay.grantByWeight(paths, percentage));
}
