import { groupBy, maxOf } from "../../core/collections";
import { type ExpandedEan, type ExpandedEvent, runsOf, type Timetable } from "../../core/model/ean";
import type { ConceptLine } from "../../core/model/line";
import { legsServing, type Trip, type VehicleSchedule } from "../../core/model/vehicle-schedule";
import { rollOut } from "../../essentials/roll-out/rollout/rollout";
import { tripsOf } from "../../essentials/trips/trips/trips";
import type { OperatedEan } from "../ean";
import { runDuration, secondsOf } from "./rostering";
import type { RunTour, Vehicles } from "./vehicles";

export interface PeriodicPlan {
  /** The operated part of the EAN that the tours refer to. */
  readonly ean: OperatedEan;
  readonly timetable: Timetable;
  readonly concept: readonly ConceptLine[];
}

export interface ExpandedPlan {
  readonly ean: ExpandedEan;
  readonly trips: readonly Trip[];
  readonly schedule: VehicleSchedule;
}

/**
 * Rolls a plan out, with period 0 beginning at the second `earliest`. A run's events go on for one run's duration
 * beyond its last period, so that no trip is cut off.
 */
export function expandPlan(
  periodic: PeriodicPlan,
  vehicles: Vehicles,
  tours: readonly RunTour[],
  earliest: number,
): ExpandedPlan {
  const toSeconds = (time: number): number => secondsOf(vehicles, time);
  const { origins } = periodic.ean;
  const served = groupBy(tours.flat(), ({ run }) => run.first.index);
  const horizons = new Map<number, number>();
  const firstIds = new Map<number, number>();
  for (const run of runsOf(periodic.ean)) {
    const { events } = run;
    const trips = served.get(origins[events[0].index]);
    if (!trips) continue;
    const horizon = toSeconds(trips.length * vehicles.period + runDuration(run, periodic.timetable, vehicles.period));
    for (const { id } of events) horizons.set(id, horizon);
    firstIds.set(origins[events[0].index], events[0].id);
  }

  const { ean: rolledOut } = rollOut(periodic, {
    earliest: 0,
    latest: maxOf(horizons.values(), (horizon) => horizon),
    period: toSeconds(vehicles.period),
    toSeconds,
    frequencyAsAttribute: false,
    wholeTrips: false,
    discardUnusedChanges: false,
  });
  const ean = shiftedPart(rolledOut, ({ periodicId, time }) => time <= (horizons.get(periodicId) ?? -1), earliest);

  const copies = groupBy(tripsOf(ean, periodic.ean.events), (trip) => trip.periodicStartEvent);
  const days = tours.map((tour) =>
    tour.map(({ run, period }) => (copies.get(firstIds.get(run.first.index) as number) as Trip[])[period]),
  );
  const schedule = days.map((trips, k) => ({ circulation: 1, vehicle: k + 1, legs: legsServing(trips) }));
  return { ean, trips: days.flat(), schedule };
}

function shiftedPart(ean: ExpandedEan, keeps: (event: ExpandedEvent) => boolean, shift: number): ExpandedEan {
  const copies = new Map(
    ean.events
      .filter(keeps)
      .map((event, index) => [event, { ...event, id: index + 1, index, time: event.time + shift }]),
  );
  const activities = ean.activities.flatMap((activity) => {
    const [tail, head] = [copies.get(activity.tail), copies.get(activity.head)];
    return tail && head ? [{ ...activity, tail, head }] : [];
  });
  return { events: [...copies.values()], activities: activities.map((activity, k) => ({ ...activity, id: k + 1 })) };
}
