// What a dataset has so far. Each stage is checked against the one before, as it may stem from an earlier plan.
import { mod } from "../../../core/arithmetic";
import { groupBy, IdIndex } from "../../../core/collections";
import { periodOf } from "../../../core/config/time-model";
import { errors, type LinTimError } from "../../../core/errors";
import { readTimes } from "../../../core/files/ean-rows";
import { dispositionTimetableFile } from "../../../core/files/expanded-ean";
import { lineConceptFile } from "../../../core/files/lines";
import {
  periodicTimetableFile,
  readPeriodicEan,
  readPeriodicTimetable,
  unbufferedActivitiesFile,
} from "../../../core/files/periodic-ean";
import { readVehicleSchedule, vehicleScheduleFile } from "../../../core/files/vehicle-schedule";
import type { Dataset } from "../../../core/io/dataset";
import type { ExpandedEan, Timetable } from "../../../core/model/ean";
import type { ConceptLine } from "../../../core/model/line";
import type { Ptn } from "../../../core/model/ptn";
import type { VehicleSchedule } from "../../../core/model/vehicle-schedule";
import { readOperatedEan } from "../../../delay-management/operated-ean";
import { ifCurrent } from "../if-current";
import { readOperatedLines, type Styled } from "../network/line-styles";
import type { PeriodicTimetable } from "./runs";

export interface Plan {
  readonly lines?: readonly Styled<ConceptLine>[];
  readonly periodic?: PeriodicTimetable;
  readonly delayed?: DelayedRollout;
  readonly schedule?: VehicleSchedule;
}

export interface DelayedRollout {
  readonly ean: ExpandedEan;
  readonly disposition: Timetable;
}

function outdated(stage: string, targets: string): LinTimError {
  return errors.invalidInput(`It belongs to another ${stage}. Run \`make ${targets}\` again.`);
}

export function readTimetable(dataset: Dataset, lines: readonly ConceptLine[]): PeriodicTimetable {
  const { config } = dataset;
  const ean = readPeriodicEan(dataset, unbufferedActivitiesFile);
  const model = config.choice("ean_model_frequency", ["FREQUENCY_AS_ATTRIBUTE", "FREQUENCY_AS_MULTIPLICITY"]);
  const byLine = groupBy(ean.events, (event) => event.line);
  const runCount = (line: number): number => new Set(byLine.get(line)?.map((event) => event.repetition)).size;
  const copies = new Map(lines.map(({ id, frequency }) => [id, frequency / runCount(id)]));
  const fits = ({ id, stops }: ConceptLine): boolean => {
    const served = new Set(stops.map((stop) => stop.id));
    const hasAllRuns = copies.get(id) === 1 || (model === "FREQUENCY_AS_ATTRIBUTE" && runCount(id) === 1);
    return hasAllRuns && (byLine.get(id) ?? []).every((event) => served.has(event.stop));
  };
  if (byLine.size !== lines.length || !lines.every(fits)) throw outdated("line concept", "ean tim-timetable");
  return {
    ean,
    timetable: readPeriodicTimetable(dataset, ean),
    period: periodOf(config),
    secondsPerUnit: 60 / config.positive("time_units_per_minute"),
    copies: (line) => copies.get(line) ?? 1,
  };
}

/** Tells whether a periodic event takes place at a stop and a time of the day. */
function occurrenceTest({
  ean,
  timetable,
  period,
  secondsPerUnit,
  copies,
}: PeriodicTimetable): (periodicId: number, stop: number, seconds: number) => boolean {
  const events = new IdIndex("Periodic event", ean.events);
  return (periodicId, stop, seconds) => {
    const event = events.find(periodicId);
    if (event?.stop !== stop) return false;
    // Rolled-out times are rounded down, twice at most.
    return (
      mod(seconds + 2 - secondsPerUnit * timetable[event.index], (secondsPerUnit * period) / copies(event.line)) < 3
    );
  };
}

export function readDelayedRollout(dataset: Dataset, periodic: PeriodicTimetable): DelayedRollout {
  const ean = readOperatedEan(dataset);
  const occurs = occurrenceTest(periodic);
  if (!ean.events.every(({ periodicId, stop, time }) => occurs(periodicId, stop, time)))
    throw outdated("timetable", "ro-rollout dm-delays dm-disposition-timetable");
  return { ean, disposition: readDisposition(dataset, ean) };
}

export function readDisposition(dataset: Dataset, { events }: ExpandedEan): Timetable {
  const disposition = readTimes(dataset, dispositionTimetableFile, events);
  if (events.some(({ index, time }) => disposition[index] < time))
    throw outdated("rollout", "dm-disposition-timetable");
  return disposition;
}

function readSchedule(dataset: Dataset, periodic: PeriodicTimetable): VehicleSchedule {
  const schedule = readVehicleSchedule(dataset);
  const occurs = occurrenceTest(periodic);
  const trips = schedule.flatMap(({ legs }) => legs.filter((leg) => leg.type === "TRIP"));
  const fit = trips.every(
    (trip) =>
      occurs(trip.periodicStartEvent, trip.startStop, trip.startTime) &&
      occurs(trip.periodicEndEvent, trip.endStop, trip.endTime),
  );
  if (!fit) throw outdated("timetable", "ro-rollout ro-trips vs-vehicle-schedules");
  return schedule;
}

export function readPlan(dataset: Dataset, ptn: Ptn, onProblem?: (message: string) => void): Plan {
  const optional = <T>(format: { fileKey: string }, read: () => T): T | undefined =>
    ifCurrent(dataset, format, read, onProblem);
  const lines = optional(lineConceptFile, () => readOperatedLines(dataset, ptn));
  const periodic = lines && optional(periodicTimetableFile, () => readTimetable(dataset, lines));
  return {
    lines,
    periodic,
    delayed: periodic && optional(dispositionTimetableFile, () => readDelayedRollout(dataset, periodic)),
    schedule: periodic && optional(vehicleScheduleFile, () => readSchedule(dataset, periodic)),
  };
}
