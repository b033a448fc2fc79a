import { errors } from "../core/errors";
import type { Trip } from "../core/model/vehicle-schedule";
import { type Chain, cheapestChains } from "./chains";
import type { Fleet } from "./fleet";
import type { ChainCosts } from "./time-space-network";

/**
 * The cheapest chains at the costs that LinTim's classical models share, with a model's own departures from them: a
 * vehicle costs its price, an empty trip its seconds, and waiting nothing.
 */
export function classicalChains(trips: readonly Trip[], fleet: Fleet, own: Partial<ChainCosts>): Chain[] {
  const seconds = (from: number, to: number): number => fleet.emptyTrips.between(from, to).seconds;
  const chains = cheapestChains(trips, {
    gap: (from, to) => seconds(from, to) + fleet.turnover,
    move: seconds,
    perSecond: 0,
    overnight: (from, to) => fleet.vehicleCost + seconds(from, to),
    ...own,
  });
  if (chains) return chains;
  throw errors.infeasible("The network has no paths on which all vehicles could return for the next day.");
}
