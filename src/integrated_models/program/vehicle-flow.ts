import { ceilTolerantly } from "../../core/arithmetic";
import { getOrCreate } from "../../core/collections";
import { vehicleNeed } from "../vehicles/rostering";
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
} from "../vehicles/vehicles";
import { type Case, largestOf, Linear, minimise, requireNonNegative, requireZero } from "./linear";
import type { Supply } from "./passenger-flow";
import type { Scope } from "./scope";

/** The times of trips, in seconds. */
class TripTimes {
  private readonly ofRun = new Map<LineRun, { start: Linear; end: Linear; duration: Linear }>();

  constructor(
    private readonly supply: Supply,
    private readonly vehicles: Vehicles,
  ) {}

  of(run: LineRun): { start: Linear; end: Linear; duration: Linear } {
    return getOrCreate(this.ofRun, run, () => {
      const { timetable } = this.supply;
      const start = timetable.time(run.first).times(this.secondsPerUnit);
      const duration = Linear.sum(run.activities.map((each) => timetable.duration(each))).times(this.secondsPerUnit);
      return { start, duration, end: start.plus(duration) };
    });
  }

  gap(before: RunTrip, after: RunTrip): Linear {
    const periods = (after.period - before.period) * this.vehicles.period * this.secondsPerUnit;
    // The start cancels out, which the range of a difference would not show.
    if (before.run === after.run) return new Linear(periods).minus(this.of(before.run).duration);
    return this.of(after.run).start.minus(this.of(before.run).end).plus(periods);
  }

  private get secondsPerUnit(): number {
    return 60 / this.vehicles.unitsPerMinute;
  }
}

function gapNeeded(vehicles: Vehicles, before: RunTrip, after: RunTrip): number {
  return leastGap(vehicles, before.run.last.stop, after.run.first.stop);
}

/** Keeps given tours drivable. */
export function addFixedTours(supply: Supply, vehicles: Vehicles, tours: readonly RunTour[]): void {
  const times = new TripTimes(supply, vehicles);
  for (const [before, after] of successions(tours)) {
    requireNonNegative(supply.model, times.gap(before, after).minus(gapNeeded(vehicles, before, after)));
  }
}

/** An upper estimate, made before anything is built. */
export function vehicleVariables({ trips, fixedTours }: Vehicles): number {
  return fixedTours ? 0 : trips.length * (trips.length + 3);
}

/**
 * Each operated trip has one predecessor and one successor, a trip or the depot. A subproblem offers the incumbent's
 * successions, and those to and from its free lines that need not wait a whole period.
 */
export function addVehicleFlow(supply: Supply, scope: Scope, vehicles: Vehicles): void {
  const { model, lines } = supply;
  const { fleet, fullRates } = vehicles;
  const times = new TripTimes(supply, vehicles);
  const incumbent = scope.incumbent?.rostering && new Roster(scope.incumbent.rostering.tours);
  const trips = vehicles.trips.filter(({ run }) => scope.includes(run.first));
  const periodSeconds = (60 * vehicles.period) / vehicles.unitsPerMinute;
  const isFree = ({ run }: RunTrip): boolean => scope.frees(run.first.line);
  const depotLeg = (name: string, cost: number, start?: boolean): Linear =>
    cost < Infinity ? Linear.binary(model, name, start, cost) : new Linear(0);

  const pullOuts = trips.map((trip) =>
    depotLeg("pullOut", pullOutCost(vehicles, trip.run.first.stop), incumbent?.begins(trip)),
  );
  const arriving = pullOuts.map((pullOut) => [pullOut]);
  for (const before of trips) {
    const leaving = [depotLeg("pullIn", pullInCost(vehicles, before.run.last.stop), incumbent?.ends(before))];
    const waits: Case[] = [];
    const leastWaits: Linear[] = [];
    trips.forEach((after, k) => {
      const isUsed = incumbent?.joins(before, after);
      if (after === before || !(isUsed || isFree(before) || isFree(after))) return;
      const [gap, needed] = [times.gap(before, after), gapNeeded(vehicles, before, after)];
      if (!isUsed && (gap.most < needed || (!scope.isWhole && gap.least >= needed + periodSeconds))) return;
      const cost = moveCost(vehicles, before.run.last.stop, after.run.first.stop);
      const follows = Linear.binary(model, "follows", isUsed, cost);
      requireNonNegative(model, gap.minus(needed), follows);
      leaving.push(follows);
      arriving[k].push(follows);
      waits.push({ value: gap, conditions: [follows] });
      leastWaits.push(follows.times(Math.max(needed, gap.least)));
    });
    requireZero(model, Linear.sum(leaving).minus(lines.operated(before.run.first)));
    if (fleet.emptyRates.perSecond === 0) continue;
    // The last case is implied for integers, and tightens the relaxation.
    const wait = largestOf(model, "gap", [...waits, { value: Linear.sum(leastWaits), conditions: [] }]);
    minimise(model, wait.times(fleet.emptyRates.perSecond));
  }
  trips.forEach(({ run }, k) => requireZero(model, Linear.sum(arriving[k]).minus(lines.operated(run.first))));

  const runs = vehicles.runs.filter((run) => scope.includes(run.first));
  for (const run of runs) {
    const operated = lines.operated(run.first);
    const { duration } = times.of(run);
    const slack = largestOf(model, "runSlack", [{ value: duration.minus(duration.least), conditions: [operated] }]);
    minimise(model, operated.times(fullRates.perKilometre * run.kilometres + fullRates.perSecond * duration.least));
    minimise(model, slack.times(fullRates.perSecond));
  }
  if (vehicles.usesLowerBound) {
    const need = Linear.sum(runs.map((run) => lines.operated(run.first).times(vehicleNeed(vehicles, run))));
    requireNonNegative(model, Linear.sum(pullOuts).minus(need.terms.length > 0 ? need : ceilTolerantly(need.constant)));
  }
}

/** Looks trips up in tours. */
class Roster {
  private readonly places = new Map<LineRun, { tour: RunTour; position: number }[]>();

  constructor(tours: readonly RunTour[]) {
    for (const tour of tours) {
      tour.forEach(({ run, period }, position) => {
        getOrCreate(this.places, run, () => [])[period] = { tour, position };
      });
    }
  }

  begins({ run, period }: RunTrip): boolean {
    return this.places.get(run)?.[period].position === 0;
  }

  ends(trip: RunTrip): boolean {
    return this.places.has(trip.run) && !this.next(trip);
  }

  joins(before: RunTrip, after: RunTrip): boolean {
    const next = this.next(before);
    return next?.run === after.run && next.period === after.period;
  }

  private next({ run, period }: RunTrip): RunTrip | undefined {
    const place = this.places.get(run)?.[period];
    return place?.tour[place.position + 1];
  }
}
