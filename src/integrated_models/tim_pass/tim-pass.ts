import { sumOf } from "../../core/collections";
import { errors } from "../../core/errors";
import { type ConceptLine, operated } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn } from "../../core/model/ptn";
import { integratedEan } from "../ean";
import { type EvaluatedPlan, fixedLoadCost, journeyCost } from "../evaluate";
import { demandOf, type PassengerParameters, rateOf } from "../passengers/demand";
import { slicesMoved } from "../passengers/journeys";
import { type IntegratedProblem, loadsOn, shortestDuration } from "../problem";

export interface TimPassParameters extends PassengerParameters {
  readonly usesCycleBase: boolean;
  /** The ids of the stops that allow changes; all by default. */
  readonly transferStations?: ReadonlySet<number>;
}

export interface TimPassProblem extends IntegratedProblem {
  readonly passengersPerSlice: number;
}

/** Timetabling with passenger routing (Schiewe and Schöbel, 2020). */
export function timPassProblem(
  ptn: Ptn,
  concept: readonly ConceptLine[],
  od: OdMatrix,
  parameters: TimPassParameters,
): TimPassProblem {
  if (operated(concept).length === 0) throw errors.invalidInput("The line concept operates no line.");
  const ean = integratedEan(ptn, concept, parameters, parameters.transferStations);
  const { passengers, unrouted, perSlice } = demandOf(ptn, ean, od, parameters);
  for (const { activities, passengers: count } of unrouted) {
    for (const item of [...activities, activities[activities.length - 1].head]) item.passengers += count;
  }
  const changes = sumOf(ean.activities, (activity) => (activity.type === "change" ? activity.passengers : 0));
  return {
    name: "tim_pass",
    ean,
    period: parameters.period,
    rate: rateOf(parameters.factors, parameters.unitsPerMinute),
    fixedLoads: loadsOn(ean.activities),
    constant: passengers.changeCost * changes,
    passengers,
    usesCycleBase: parameters.usesCycleBase,
    passengersPerSlice: perSlice,
  };
}

export function timPassObjectives(
  problem: TimPassProblem,
  { objective, journeys }: EvaluatedPlan,
): Record<string, number> {
  return {
    objective,
    objective_per_passenger: objective / Math.max(1, problem.passengersPerSlice),
    length_fix_passengers_lower_bound: fixedLoadCost(problem, shortestDuration),
    travel_time_routed_OD_pairs: journeyCost(journeys) - slicesMoved(journeys) * (problem.passengers?.sliceCost ?? 0),
  };
}
