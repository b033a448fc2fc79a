// The trips to export, from the rollout if there is one.
import { IdIndex } from "../../../core/collections";
import { frequencyIsAttribute, periodOf, rolloutWindow, secondsConverter } from "../../../core/config/time-model";
import { timeMisfits } from "../../../core/consistency";
import { errors } from "../../../core/errors";
import { readExpandedEan } from "../../../core/files/expanded-ean";
import {
  periodicTimetableFile,
  readFeasibleTimetable,
  readPeriodicEan,
  unbufferedActivitiesFile,
} from "../../../core/files/periodic-ean";
import { readTrips, readVehicleSchedule, tripsFile, vehicleScheduleFile } from "../../../core/files/vehicle-schedule";
import type { Dataset } from "../../../core/io/dataset";
import { log } from "../../../core/log";
import { type Call, callsOf } from "../../../core/model/calls";
import {
  type ExpandedEan,
  type ExpandedEvent,
  type PeriodicEan,
  type PeriodicEvent,
  runsOf,
} from "../../../core/model/ean";
import type { ConceptLine } from "../../../core/model/line";
import type { Ptn } from "../../../core/model/ptn";
import { sameTrips, type Trip } from "../../../core/model/vehicle-schedule";
import { rollOut } from "../../../essentials/roll-out/rollout/rollout";
import { tripsOf } from "../../../essentials/trips/trips/trips";

export interface PlannedTrip {
  /** The periodic event of the first departure, which names line, direction and repetition. */
  readonly start: PeriodicEvent;
  readonly calls: readonly Call<ExpandedEvent>[];
  /** The vehicle, if there is a schedule. */
  readonly block?: string;
}

const AGAIN = "Run `make ro-rollout ro-trips rollout_whole_trips=true` first.";

export function readPlannedTrips(dataset: Dataset, ptn: Ptn, concept: readonly ConceptLine[]): PlannedTrip[] {
  const periodic = readPeriodicEan(dataset, unbufferedActivitiesFile);
  const hasTrips = dataset.has(tripsFile);
  const ean = hasTrips ? readExpandedEan(dataset) : rolledOut(dataset, periodic, concept);
  const trips = hasTrips ? readTrips(dataset, ptn) : tripsOf(ean, periodic.events);
  if (trips.length === 0)
    throw errors.noOutput("gtfs-export").explained("No whole trip runs between DM_earliest_time and DM_latest_time.");

  const runs = new Map(runsOf(ean).map(({ events }) => [events[0].id, events]));
  const lines = new IdIndex("Line", concept);
  const periodicEvents = new IdIndex("Periodic event", periodic.events);
  const blocks = readBlocks(dataset, trips);
  const planned = trips.map(({ startEvent, line }) => {
    const events = runs.get(startEvent);
    if (events?.length !== 2 * lines.get(line).edges.length) {
      throw errors
        .invalidInput(`The trip from event ${startEvent} is no whole run of line ${line}. ${AGAIN}`)
        .at({ file: dataset.fileOf(tripsFile) });
    }
    return { start: periodicEvents.get(events[0].periodicId), calls: callsOf(events), block: blocks.get(startEvent) };
  });
  if (hasTrips && isOutdated(dataset, periodic, ean))
    log.warn(`The exported trips stem from an older timetable. ${AGAIN}`);
  return planned;
}

function rolledOut(dataset: Dataset, ean: PeriodicEan, concept: readonly ConceptLine[]): ExpandedEan {
  const input = { ean, timetable: readFeasibleTimetable(dataset, ean), concept };
  return rollOut(input, { ...rolloutWindow(dataset.config), wholeTrips: true, discardUnusedChanges: true }).ean;
}

function isOutdated(dataset: Dataset, periodic: PeriodicEan, { events }: ExpandedEan): boolean {
  const { config } = dataset;
  if (!dataset.has(periodicTimetableFile) || frequencyIsAttribute(config)) return false;
  const plan = { ean: periodic, timetable: readFeasibleTimetable(dataset, periodic), period: periodOf(config) };
  return timeMisfits(events, plan, secondsConverter(config)).length > 0;
}

/** By the id of each trip's first event. */
function readBlocks(dataset: Dataset, trips: readonly Trip[]): Map<number, string> {
  if (!dataset.has(vehicleScheduleFile)) return new Map();
  const served = readVehicleSchedule(dataset).flatMap(({ circulation, vehicle, legs }) =>
    legs.filter((leg) => leg.type === "TRIP").map((leg) => ({ ...leg, block: `${circulation}-${vehicle}` })),
  );
  if (sameTrips(served, trips)) return new Map(served.map(({ startEvent, block }) => [startEvent, block]));
  log.warn("The vehicle schedule is for other trips, so there is no block_id. Run `make vs-vehicle-schedules` again.");
  return new Map();
}
