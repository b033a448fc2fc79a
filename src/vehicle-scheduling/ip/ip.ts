import { errors } from "../../core/errors";
import { legsServing, type Trip, type VehicleSchedule } from "../../core/model/vehicle-schedule";
import { costAt, type Fleet } from "../fleet";
import { cheapestChains } from "../time-space-network";

/** The schedule with the least cost of vehicles, empty trips and waiting. LinTim's integer program is a min-cost flow. */
export function cheapestSchedule(trips: readonly Trip[], fleet: Fleet): VehicleSchedule {
  const { emptyTrips, emptyRates, depot } = fleet;
  const chains = cheapestChains(trips, {
    gap: (from, to) => emptyTrips.between(from, to).seconds + fleet.turnover,
    move: (from, to) => costAt({ ...emptyRates, perSecond: 0 }, emptyTrips.between(from, to)),
    perSecond: emptyRates.perSecond,
    pullOut: (stop) => fleet.vehicleCost + costAt(emptyRates, emptyTrips.between(depot ?? stop, stop)),
    pullIn: (stop) => costAt(emptyRates, emptyTrips.between(stop, depot ?? stop)),
  });
  if (!chains) throw errors.infeasible(`Some trips are not connected with the depot at stop ${depot}.`);
  return chains.map((chain, k) => ({ circulation: k + 1, vehicle: k + 1, legs: legsServing(chain) }));
}
