import type { Config } from "../core/config/config";
import { secondsConverter } from "../core/config/time-model";
import type { Ptn } from "../core/model/ptn";
import { EmptyTrips } from "./empty-trips";

export interface Rates {
  readonly perKilometre: number;
  readonly perSecond: number;
}

/** How vehicles can move between trips, and what they cost. */
export interface Fleet {
  readonly emptyTrips: EmptyTrips;
  /** The least time between two trips of a vehicle, in seconds, on top of the empty trip. */
  readonly turnover: number;
  /** The id of the stop where vehicles begin and end their day. */
  readonly depot?: number;
  readonly vehicleCost: number;
  readonly emptyRates: Rates;
}

export function ratesOf(config: Config, kind: "empty" | "full"): Rates {
  return {
    perKilometre: config.number(`vs_eval_cost_factor_${kind}_trips_length`, { min: 0 }),
    perSecond: config.number(`vs_eval_cost_factor_${kind}_trips_duration`, { min: 0 }) / 3600,
  };
}

export function costAt(
  { perKilometre, perSecond }: Rates,
  { kilometres, seconds }: { kilometres: number; seconds: number },
): number {
  return seconds === Infinity ? Infinity : perKilometre * kilometres + perSecond * seconds;
}

export function turnoverOf(config: Config): number {
  return secondsConverter(config)(config.number("vs_turn_over_time", { min: 0 }));
}

export function fleetOf(config: Config, ptn: Ptn): Fleet {
  const depot = config.integer("vs_depot_index");
  if (depot !== -1 && !ptn.stopById.find(depot)) throw config.invalid("vs_depot_index", `There is no stop ${depot}.`);
  return {
    emptyTrips: new EmptyTrips(ptn, secondsConverter(config)),
    turnover: turnoverOf(config),
    depot: depot === -1 ? undefined : depot,
    vehicleCost: config.number("vs_vehicle_costs", { min: 0 }),
    emptyRates: ratesOf(config, "empty"),
  };
}
