import type { Trip, VehicleSchedule } from "../../core/model/vehicle-schedule";
import { classicalChains } from "../classical-costs";
import type { Fleet } from "../fleet";
import { circulatingTours } from "../tours";

/** The cheapest schedule that repeats daily, where an empty trip needs a turnover at both of its ends. */
export function canalSchedule(trips: readonly Trip[], fleet: Fleet): VehicleSchedule {
  const { emptyTrips, turnover } = fleet;
  const gap = (from: number, to: number): number =>
    from === to ? turnover : emptyTrips.between(from, to).seconds + 2 * turnover;
  return circulatingTours(classicalChains(trips, fleet, { gap }));
}
