// The day: the expanded EAN, its trips, and the vehicles that serve them.
import { IdIndex } from "../../core/collections";
import type { Config } from "../../core/config/config";
import { frequencyIsAttribute, periodOf, secondsConverter } from "../../core/config/time-model";
import {
  type EventCopy,
  type Misfit,
  rolloutMisfits,
  staleResult,
  startsOf,
  timeMisfits,
} from "../../core/consistency";
import { readTimes } from "../../core/files/ean-rows";
import {
  expandedActivitiesFile,
  expandedEventsFile,
  expandedTimetableFile,
  readExpandedEan,
  tripEndsFile,
} from "../../core/files/expanded-ean";
import { passengerPathsFile, readPassengerPaths } from "../../core/files/passenger-paths";
import { readTrips, readVehicleSchedule, tripsFile, vehicleScheduleFile } from "../../core/files/vehicle-schedule";
import { type ExpandedEan, isOnRun, type PeriodicEan, runsOf } from "../../core/model/ean";
import { signatureOf, type Trip, type VehicleSchedule } from "../../core/model/vehicle-schedule";
import type { PeriodicPlan } from "./check-timetable";
import type { Inspection } from "./inspection";

function offTime(copies: readonly EventCopy[], { ean, timetable }: PeriodicPlan, config: Config): Misfit[] {
  // Otherwise rolled-out times need not be those of the periodic events.
  const timesRepeat = !frequencyIsAttribute(config) && /^periodic/i.test(config.string("tim_concept"));
  if (!ean || !timetable || !timesRepeat) return [];
  return timeMisfits(copies, { ean, timetable, period: periodOf(config) }, secondsConverter(config));
}

/** Drives and waits whose lower bounds have changed since the rollout. Ids are those of expanded activities. */
function boundMisfits(expanded: ExpandedEan, ean: PeriodicEan, toSeconds: (time: number) => number): Misfit[] {
  const periodic = new IdIndex("Activity", ean.activities);
  return expanded.activities
    .filter(isOnRun)
    .filter(({ periodicId, type, lower }) => {
      const original = periodic.find(periodicId);
      return original?.type !== type || toSeconds(original.lower) !== lower;
    })
    .map(({ id, periodicId, type, lower }) => ({
      id,
      cause: `Expanded activity ${id} is a copy of periodic activity ${periodicId}, which is no ${type} of at least ${lower} s.`,
    }));
}

/** Each trip must be a run of the expanded EAN, and each run a trip. Ids are those of the trips' first events. */
function tripMisfits(trips: readonly Trip[], expanded: ExpandedEan): Misfit[] {
  const runs = new Map(runsOf(expanded).map(({ events }) => [events[0].id, events]));
  const isRun = ({ startEvent, periodicStartEvent, startTime, endEvent, endTime }: Trip): boolean => {
    const [start, end] = [0, -1].map((position) => runs.get(startEvent)?.at(position));
    return (
      start?.periodicId === periodicStartEvent &&
      start.time === startTime &&
      end?.id === endEvent &&
      end.time === endTime
    );
  };
  const strays = trips.filter((trip) => !isRun(trip)).map((trip) => trip.startEvent);
  if (strays.length > 0)
    return strays.map((id) => ({ id, cause: `The trip from event ${id} is no run of the expanded EAN.` }));
  return runs.size === trips.length
    ? []
    : [{ cause: `There are ${trips.length} trips, but the expanded EAN has ${runs.size} runs.` }];
}

/** Each trip must be served once. */
function checkService(inspection: Inspection, trips: readonly Trip[]): void {
  const open = new Map(trips.map((trip) => [signatureOf(trip), trip]));
  let hasStrays = false;
  inspection.judgeRows(vehicleScheduleFile, (leg) => {
    if (leg.type !== "TRIP" || open.delete(signatureOf(leg))) return undefined;
    hasStrays = true;
    const cause = `Vehicle ${leg.vehicle} serves a trip from event ${leg.startEvent} that the trips file lacks, or that is served already.`;
    return staleResult({ cause }, "vs-vehicle-schedules");
  });
  if (hasStrays) return;
  const unserved = Array.from(open.values(), ({ startEvent }) => ({
    cause: `No vehicle serves the trip from event ${startEvent}.`,
  }));
  inspection.reportMisfits(vehicleScheduleFile, unserved);
}

/** Turnarounds that were added for another vehicle schedule. Ids are those of expanded activities. */
function turnaroundMisfits(expanded: ExpandedEan, schedule: VehicleSchedule): Misfit[] {
  const legs = schedule.flatMap((tour) => tour.legs);
  const ways = new Set(
    legs.map((leg) => [leg.periodicStartEvent, leg.startTime, leg.periodicEndEvent, leg.endTime].join()),
  );
  return expanded.activities
    .filter(({ type, periodicId }) => type === "turnaround" && periodicId < 0)
    .filter(({ tail, head }) => !ways.has([tail.periodicId, tail.time, head.periodicId, head.time].join()))
    .map(({ id }) => ({ id, cause: `No vehicle of the schedule makes turnaround ${id}.` }));
}

function checkExpandedEan(inspection: Inspection, plan: PeriodicPlan): ExpandedEan | undefined {
  const { config } = inspection.dataset;
  const expanded = inspection.read(expandedEventsFile, readExpandedEan);
  if (!expanded) return undefined;
  if (plan.ean) {
    const misfits = [...offTime(expanded.events, plan, config), ...rolloutMisfits(expanded, plan.ean.events)];
    inspection.reportMisfits(expandedEventsFile, misfits);
    inspection.reportMisfits(expandedActivitiesFile, boundMisfits(expanded, plan.ean, secondsConverter(config)));
  }
  inspection.read(expandedTimetableFile, (dataset) => readTimes(dataset, expandedTimetableFile, expanded.events));
  inspection.checkIds(tripEndsFile, new IdIndex("Event", expanded.events), (row) => [row.event]);
  inspection.read(passengerPathsFile, (dataset) => readPassengerPaths(dataset, expanded));
  return expanded;
}

/** Returns the expanded EAN, if there is one. */
export function checkRollout(inspection: Inspection, plan: PeriodicPlan): ExpandedEan | undefined {
  const expanded = checkExpandedEan(inspection, plan);
  const trips = inspection.read(tripsFile, readTrips);
  if (trips) {
    const misfits = expanded ? tripMisfits(trips, expanded) : offTime(startsOf(trips), plan, inspection.dataset.config);
    inspection.reportMisfits(tripsFile, misfits);
  }
  const schedule = inspection.read(vehicleScheduleFile, readVehicleSchedule);
  if (schedule && trips) checkService(inspection, trips);
  if (schedule && expanded) {
    inspection.reportMisfits(
      expandedActivitiesFile,
      turnaroundMisfits(expanded, schedule),
      "vs-add-circulations-to-ean",
    );
  }
  return expanded;
}
