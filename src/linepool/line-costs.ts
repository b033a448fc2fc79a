import { ceilTolerantly } from "../core/arithmetic";
import { sumOf } from "../core/collections";
import type { Config } from "../core/config/config";
import { periodOf, type TravelTimes, travelTimes } from "../core/config/time-model";
import type { Line, PoolLine, Route } from "../core/model/line";
import type { Edge, Ptn } from "../core/model/ptn";

export interface CostRates {
  readonly fixed: number;
  readonly perKilometre: number;
  readonly perEdge: number;
  readonly perVehicle: number;
  readonly turnoverTime: number;
  readonly period: number;
  readonly times: TravelTimes;
}

export function costRates(config: Config, ptn: Ptn): CostRates {
  return {
    fixed: config.number("lpool_costs_fixed"),
    perKilometre: config.number("lpool_costs_length"),
    perEdge: config.number("lpool_costs_edges"),
    perVehicle: config.number("lpool_costs_vehicles"),
    turnoverTime: config.number("vs_turn_over_time", { min: 0 }),
    period: periodOf(config),
    times: travelTimes(config, ptn),
  };
}

/** The time from the first stop to the last. */
function routeDuration({ edges }: Route, { drive, dwell }: TravelTimes): number {
  return sumOf(edges, drive) + (edges.length - 1) * dwell;
}

export function edgeCost(edge: Edge, ptn: Ptn, rates: CostRates): number {
  return rates.perKilometre * ptn.kilometres(edge) + rates.perEdge;
}

/** A line with the cost of running it once per period. */
export function priced(line: Line, ptn: Ptn, rates: CostRates): PoolLine {
  const roundTrip = (ptn.directed ? 1 : 2) * (routeDuration(line, rates.times) + rates.turnoverTime);
  const cost =
    rates.fixed +
    sumOf(line.edges, (edge) => edgeCost(edge, ptn, rates)) +
    rates.perVehicle * ceilTolerantly(roundTrip / rates.period);
  return { ...line, length: sumOf(line.edges, (edge) => edge.length), cost };
}
