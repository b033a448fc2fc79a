// The best use of vehicles under a given timetable.
import { ceilTolerantly } from "../../core/arithmetic";
import { sumOf } from "../../core/collections";
import { durationOf, type Timetable } from "../../core/model/ean";
import type { Trip } from "../../core/model/vehicle-schedule";
import { cheapestChains } from "../../vehicle-scheduling/chains";
import type { EmptyTrip } from "../../vehicle-scheduling/empty-trips";
import { costAt } from "../../vehicle-scheduling/fleet";
import { operates, type Plan, shortestDuration } from "../problem";
import {
  leastGap,
  type LineRun,
  moveCost,
  pullInCost,
  pullOutCost,
  type RunTour,
  type RunTrip,
  successions,
  type Vehicles,
} from "./vehicles";

export interface Rostering {
  readonly tours: readonly RunTour[];
  /** In service. Each run counts once, not once a period. */
  readonly full: EmptyTrip;
  /** Between trips, standing included, and from and to the depot. */
  readonly empty: EmptyTrip;
  readonly cost: number;
}

type TimedTrip = Trip & RunTrip;

export function secondsOf({ unitsPerMinute }: Vehicles, time: number): number {
  return Math.floor((60 * time) / unitsPerMinute);
}

export function runDuration({ activities }: Pick<LineRun, "activities">, timetable: Timetable, period: number): number {
  return sumOf(activities, (activity) => durationOf(activity, timetable, period));
}

/** The cheapest tours, or the fixed ones. Undefined if they cannot be driven. */
export function rosterVehicles(vehicles: Vehicles, plan: Plan): Rostering | undefined {
  const { fleet, fixedTours } = vehicles;
  const operated = vehicles.runs.filter((run) => operates(plan, run.first));
  const durations = new Map(operated.map((run) => [run, runDuration(run, plan.timetable, vehicles.period)]));
  const timed = ({ run, period }: RunTrip): TimedTrip => {
    const { first, last } = run;
    const start = period * vehicles.period + plan.timetable[first.index];
    return {
      run,
      period,
      line: first.line,
      startEvent: first.id,
      periodicStartEvent: first.id,
      startStop: first.stop,
      startTime: secondsOf(vehicles, start),
      endEvent: last.id,
      periodicEndEvent: last.id,
      endStop: last.stop,
      endTime: secondsOf(vehicles, start + (durations.get(run) ?? 0)),
    };
  };
  const tours =
    fixedTours?.map((tour) => tour.map(timed)) ??
    cheapestTours(vehicles, vehicles.trips.filter(({ run }) => durations.has(run)).map(timed));
  if (!tours) return undefined;

  const ways: EmptyTrip[] = [];
  for (const [{ endStop, endTime }, { startStop, startTime }] of successions(tours)) {
    if (startTime - endTime < leastGap(vehicles, endStop, startStop)) return undefined;
    ways.push({ seconds: startTime - endTime, kilometres: fleet.emptyTrips.between(endStop, startStop).kilometres });
  }
  for (const tour of tours) {
    const [from, to] = [tour[0].startStop, tour[tour.length - 1].endStop];
    ways.push(fleet.emptyTrips.between(fleet.depot ?? from, from), fleet.emptyTrips.between(to, fleet.depot ?? to));
  }
  const empty = { seconds: sumOf(ways, (way) => way.seconds), kilometres: sumOf(ways, (way) => way.kilometres) };
  const full = serviceOf(vehicles, operated, (run) => durations.get(run) ?? 0);
  const cost = costAt(vehicles.fullRates, full) + costAt(fleet.emptyRates, empty) + fleet.vehicleCost * tours.length;
  return { tours, full, empty, cost: fixedTours ? 0 : cost };
}

function cheapestTours(vehicles: Vehicles, trips: readonly TimedTrip[]): (readonly TimedTrip[])[] | undefined {
  if (trips.length === 0) return [];
  return cheapestChains(trips, {
    gap: (from, to) => leastGap(vehicles, from, to),
    move: (from, to) => moveCost(vehicles, from, to),
    perSecond: vehicles.fleet.emptyRates.perSecond,
    overnight: (from, to) => pullInCost(vehicles, from) + pullOutCost(vehicles, to),
  })?.map((chain) => chain.trips as readonly TimedTrip[]);
}

function serviceOf(vehicles: Vehicles, runs: readonly LineRun[], duration: (run: LineRun) => number): EmptyTrip {
  return {
    seconds: (60 * sumOf(runs, duration)) / vehicles.unitsPerMinute,
    kilometres: sumOf(runs, (run) => run.kilometres),
  };
}

/**
 * How many vehicles a run keeps busy on average during the last period. Trips that would have begun before the first
 * period do not exist, so no more than the earlier periods count.
 */
export function vehicleNeed(vehicles: Vehicles, run: LineRun): number {
  const busy = secondsOf(vehicles, sumOf(run.activities, shortestDuration)) + vehicles.fleet.turnover;
  return Math.min((busy * vehicles.unitsPerMinute) / 60 / vehicles.period, vehicles.periods - 1);
}

export function leastServiceCost(vehicles: Vehicles, run: LineRun): number {
  const service = serviceOf(vehicles, [run], ({ activities }) => sumOf(activities, shortestDuration));
  return costAt(vehicles.fullRates, service);
}

/** A bound for all timetables in which every run is operated. */
export function leastVehicleCost(vehicles: Vehicles): number {
  const { runs, fleet, fixedTours } = vehicles;
  if (fixedTours) return 0;
  const count = Math.max(1, ceilTolerantly(sumOf(runs, (run) => vehicleNeed(vehicles, run))));
  return fleet.vehicleCost * count + sumOf(runs, (run) => leastServiceCost(vehicles, run));
}
