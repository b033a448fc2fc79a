import type { Trip, VehicleSchedule } from "../../core/model/vehicle-schedule";
import { classicalChains } from "../classical-costs";
import type { Fleet } from "../fleet";
import { depotTours, NOWHERE } from "../tours";

/** The cheapest schedule if a trip may be left out for a penalty. Vehicles begin and end their day anywhere. */
export function transportationSchedule(trips: readonly Trip[], fleet: Fleet, penalty: number): VehicleSchedule {
  return depotTours(classicalChains(trips, fleet, { overnight: () => fleet.vehicleCost, unserved: penalty }), NOWHERE);
}
