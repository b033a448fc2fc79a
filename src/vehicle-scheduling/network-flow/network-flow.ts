import type { Trip, VehicleSchedule } from "../../core/model/vehicle-schedule";
import { classicalChains } from "../classical-costs";
import type { Fleet } from "../fleet";
import { depotTours } from "../tours";

/** The cheapest schedule in which each vehicle comes from the depot and returns to it. */
export function networkFlowSchedule(trips: readonly Trip[], fleet: Fleet, depot: number): VehicleSchedule {
  const { emptyTrips, vehicleCost } = fleet;
  const overnight = (from: number, to: number): number =>
    vehicleCost + emptyTrips.between(from, depot).seconds + emptyTrips.between(depot, to).seconds;
  return depotTours(classicalChains(trips, fleet, { overnight }), depot);
}
