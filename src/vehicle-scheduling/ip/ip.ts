import { errors } from "../../core/errors";
import type { Trip, VehicleSchedule } from "../../core/model/vehicle-schedule";
import { cheapestChains } from "../chains";
import { costAt, type Fleet } from "../fleet";
import { openTours } from "../tours";

/** The schedule with the least cost of vehicles, empty trips and waiting. LinTim's integer program is a min-cost flow. */
export function cheapestSchedule(trips: readonly Trip[], fleet: Fleet): VehicleSchedule {
  const { emptyTrips, emptyRates, depot } = fleet;
  const depotLeg = (from: number, to: number): number => costAt(emptyRates, emptyTrips.between(from, to));
  const chains = cheapestChains(trips, {
    gap: (from, to) => emptyTrips.between(from, to).seconds + fleet.turnover,
    move: (from, to) => costAt({ ...emptyRates, perSecond: 0 }, emptyTrips.between(from, to)),
    perSecond: emptyRates.perSecond,
    overnight: (from, to) => fleet.vehicleCost + depotLeg(from, depot ?? from) + depotLeg(depot ?? to, to),
  });
  if (!chains) throw errors.infeasible(`Some trips are not connected with the depot at stop ${depot}.`);
  return openTours(chains);
}
