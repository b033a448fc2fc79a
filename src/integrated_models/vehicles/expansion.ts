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

/** Rolls out just the trips of the tours, each of them whole. Period 0 begins at the second `earliest`. */
export function expandPlan(
  periodic: PeriodicPlan,
  vehicles: Vehicles,
  tours: readonly RunTour[],
  earliest: number,
): ExpandedPlan {
  const toSeconds = (time: number): number => secondsOf(vehicles, time);
  const { events, origins } = periodic.ean;
  const periods = 1 + maxOf(tours.flat(), (trip) => trip.period);
  const longest = maxOf(runsOf(periodic.ean), (run) => runDuration(run, periodic.timetable, vehicles.period));
  const { ean: rolledOut } = rollOut(periodic, {
    earliest: 0,
    latest: toSeconds(periods * vehicles.period + longest),
    period: toSeconds(vehicles.period),
    toSeconds,
    frequencyAsAttribute: false,
    wholeTrips: true,
    discardUnusedChanges: false,
  });

  const ids = new Map(events.map(({ index, id }) => [origins[index], id]));
  /** Of things that come in the order of time, the one that belongs to each trip of each tour. */
  const served = <Copy>(copies: readonly Copy[], periodicStart: (copy: Copy) => number): Copy[][] => {
    const byRun = groupBy(copies, periodicStart);
    return tours.map((tour) =>
      tour.map(({ run, period }) => (byRun.get(ids.get(run.first.index) as number) as Copy[])[period]),
    );
  };
  const chains = served(runsOf(rolledOut), (chain) => chain.events[0].periodicId).flat();
  const ean = shiftedPart(rolledOut, new Set(chains.flatMap((chain) => chain.events)), earliest);
  const days = served(tripsOf(ean, events), (trip) => trip.periodicStartEvent);
  const schedule = days.map((trips, k) => ({ circulation: 1, vehicle: k + 1, legs: legsServing(trips) }));
  return { ean, trips: days.flat(), schedule };
}

function shiftedPart(ean: ExpandedEan, kept: ReadonlySet<ExpandedEvent>, shift: number): ExpandedEan {
  const copies = new Map(
    ean.events
      .filter((event) => kept.has(event))
      .map((event, index) => [event, { ...event, id: index + 1, index, time: event.time + shift }]),
  );
  const activities = ean.activities.flatMap((activity) => {
    const [tail, head] = [copies.get(activity.tail), copies.get(activity.head)];
    return tail && head ? [{ ...activity, tail, head }] : [];
  });
  return { events: [...copies.values()], activities: activities.map((activity, k) => ({ ...activity, id: k + 1 })) };
}
