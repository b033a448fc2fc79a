import { IdIndex, maxOf, minOf, sumOf } from "../../core/collections";
import type { Statistic } from "../../core/io/statistic";
import { type ConceptLine, operated } from "../../core/model/line";
import type { Ptn } from "../../core/model/ptn";
import {
  sameTrips,
  type TourLeg,
  type Trip,
  type VehicleSchedule,
  workingDay,
} from "../../core/model/vehicle-schedule";
import type { EmptyTrip } from "../empty-trips";
import { costAt, type Fleet, type Rates } from "../fleet";

export interface EvaluatedSchedule {
  readonly schedule: VehicleSchedule;
  readonly trips: readonly Trip[];
  readonly ptn: Ptn;
  readonly concept: readonly ConceptLine[];
  readonly fleet: Fleet;
  readonly fullRates: Rates;
}

const duration = (leg: Trip): number => leg.endTime - leg.startTime;

function isDrivable(legs: readonly TourLeg[], { emptyTrips, turnover }: Fleet): boolean {
  return legs.every((leg, k) => {
    const follows = k === 0 || (legs[k - 1].endStop === leg.startStop && legs[k - 1].endTime <= leg.startTime);
    return (
      follows &&
      (leg.type === "TRIP" || duration(leg) >= emptyTrips.between(leg.startStop, leg.endStop).seconds + turnover)
    );
  });
}

function depotLegs(legs: readonly TourLeg[], { depot, emptyTrips }: Fleet): EmptyTrip[] {
  if (depot === undefined || legs.length === 0) return [];
  return [
    [depot, legs[0].startStop],
    [legs[legs.length - 1].endStop, depot],
  ]
    .filter(([from, to]) => from !== to)
    .map(([from, to]) => emptyTrips.between(from, to));
}

function total(ways: readonly EmptyTrip[]): EmptyTrip {
  return { seconds: sumOf(ways, (way) => way.seconds), kilometres: sumOf(ways, (way) => way.kilometres) };
}

/** Durations are in seconds and distances in kilometres. The keys of all LinTim releases are written side by side. */
export function evaluateSchedule({ schedule, trips, ptn, concept, fleet, fullRates }: EvaluatedSchedule): Statistic {
  const days = schedule.map(workingDay);
  const [served, empty] = ["TRIP", "EMPTY"].map((type) => days.flat().filter((leg) => leg.type === type));
  const stands = empty.filter((leg) => leg.startStop === leg.endStop);
  // A move lasts the whole gap between its trips, waiting included.
  const moves = empty
    .filter((leg) => leg.startStop !== leg.endStop)
    .map((leg) => ({ ...fleet.emptyTrips.between(leg.startStop, leg.endStop), seconds: duration(leg) }));
  const movesWithDepot = [...moves, ...days.flatMap((legs) => depotLegs(legs, fleet))];
  const [moving, movingWithDepot, standing] = [total(moves), total(movesWithDepot), sumOf(stands, duration)];

  const lines = new IdIndex("Operated line", operated(concept));
  const full = {
    seconds: sumOf(served, duration),
    kilometres: sumOf(served, (trip) => sumOf(lines.get(trip.line).edges, (edge) => ptn.kilometres(edge))),
  };
  const emptyCost =
    fleet.vehicleCost * schedule.length +
    costAt(fleet.emptyRates, movingWithDepot) +
    fleet.emptyRates.perSecond * standing;
  return {
    vs_feasible:
      days.every((legs) => isDrivable(legs, fleet)) && movingWithDepot.seconds < Infinity && sameTrips(served, trips),
    vs_vehicles: schedule.length,
    vs_circulations: new Set(schedule.map((tour) => tour.circulation)).size,
    vs_cost: emptyCost + costAt(fullRates, full),
    vs_empty_cost: emptyCost,
    vs_full_distance: full.kilometres,
    vs_full_duration: full.seconds,
    vs_empty_distance: moving.kilometres,
    vs_empty_distance_without_depot: moving.kilometres,
    vs_empty_distance_with_depot: movingWithDepot.kilometres,
    vs_empty_duration: moving.seconds,
    vs_empty_duration_driving: moving.seconds,
    vs_empty_duration_driving_without_depot: moving.seconds,
    vs_empty_duration_driving_with_depot: movingWithDepot.seconds,
    vs_empty_duration_with_depot: movingWithDepot.seconds,
    vs_empty_duration_standing: standing,
    vs_empty_trips: moves.length,
    vs_empty_trips_depot: movesWithDepot.length,
    vs_empty_trips_without_depot: moves.length,
    vs_empty_trips_with_depot: movesWithDepot.length,
    vs_minimal_waiting_time: stands.length === 0 ? 0 : minOf(stands, duration),
    vs_maximal_waiting_time: Math.max(0, maxOf(stands, duration)),
    vs_average_waiting_time: standing / Math.max(1, stands.length),
  };
}
