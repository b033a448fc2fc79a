import { IdIndex } from "../../core/collections";
import { periodOf, secondsConverter } from "../../core/config/time-model";
import {
  type EventCopy,
  eanMisfits,
  type Misfit,
  rolloutMisfits,
  startsOf,
  timeMisfits,
  timetableMisfits,
} from "../../core/consistency";
import { errors } from "../../core/errors";
import { activityDelaysFile, eventDelaysFile, readDelays } from "../../core/files/delays";
import { readTimes } from "../../core/files/ean-rows";
import { dispositionTimetableFile, expandedEventsFile, readExpandedEan } from "../../core/files/expanded-ean";
import {
  periodicActivitiesFile,
  periodicEventsFile,
  periodicTimetableFile,
  readPeriodicEan,
  readPeriodicTimetable,
  unbufferedActivitiesFile,
} from "../../core/files/periodic-ean";
import { fixedTimesFile } from "../../core/files/restrictions";
import { readVehicleSchedule, tripsFile, vehicleScheduleFile } from "../../core/files/vehicle-schedule";
import type { PeriodicEan, Timetable } from "../../core/model/ean";
import type { ConceptLine } from "../../core/model/line";
import { sameTrips } from "../../core/model/vehicle-schedule";
import type { Inspection } from "./inspection";

export interface PeriodicPlan {
  readonly ean?: PeriodicEan;
  readonly timetable?: Timetable;
}

export function checkTimetable(inspection: Inspection, concept: readonly ConceptLine[] | undefined): PeriodicPlan {
  const ean = inspection.read(periodicEventsFile, (dataset) => readPeriodicEan(dataset, unbufferedActivitiesFile));
  if (!ean) return {};
  inspection.judgeRows(periodicActivitiesFile, ({ id, lower, upper }) =>
    lower > upper
      ? errors.invalidInput(`Activity ${id} has lower bound ${lower} above upper bound ${upper}.`)
      : undefined,
  );
  if (concept) inspection.reportMisfits(periodicEventsFile, eanMisfits(ean, concept));
  const events = new IdIndex("Event", ean.events);
  inspection.read(fixedTimesFile, (dataset) => dataset.read(fixedTimesFile, (row) => events.get(row.event)));

  const timetable = inspection.read(periodicTimetableFile, (dataset) => readPeriodicTimetable(dataset, ean));
  if (timetable)
    inspection.reportMisfits(
      periodicTimetableFile,
      timetableMisfits(ean, timetable, periodOf(inspection.dataset.config)),
    );
  return { ean, timetable };
}

export function checkOperations(inspection: Inspection, { ean, timetable }: PeriodicPlan): void {
  const { config } = inspection.dataset;
  // Otherwise rolled-out times need not be those of the periodic events.
  const timesRepeat =
    /multiplicity/i.test(config.string("ean_model_frequency")) && /^periodic/i.test(config.string("tim_concept"));
  const offTime = (copies: readonly EventCopy[]): Misfit[] =>
    ean && timetable && timesRepeat
      ? timeMisfits(copies, { ean, timetable, period: periodOf(config) }, secondsConverter(config))
      : [];

  const expanded = inspection.read(expandedEventsFile, readExpandedEan);
  if (expanded) {
    inspection.reportMisfits(expandedEventsFile, [
      ...offTime(expanded.events),
      ...(ean ? rolloutMisfits(expanded, ean.events) : []),
    ]);
    for (const format of [eventDelaysFile, activityDelaysFile]) {
      inspection.read({ ...format, madeBy: "dm-delays" }, (dataset) => readDelays(dataset, expanded));
    }
    const disposition = inspection.read(dispositionTimetableFile, (dataset) =>
      readTimes(dataset, dispositionTimetableFile, expanded.events),
    );
    const early = expanded.events.filter((event) => disposition && disposition[event.index] < event.time);
    inspection.reportMisfits(
      dispositionTimetableFile,
      early.map(({ id }) => ({ id, cause: `Event ${id} takes place before its planned time.` })),
    );
  }

  const trips = inspection.read(tripsFile, (dataset) => dataset.read(tripsFile));
  if (trips) inspection.reportMisfits(tripsFile, offTime(startsOf(trips)));
  const schedule = inspection.read(vehicleScheduleFile, readVehicleSchedule);
  const served = schedule?.flatMap((tour) => tour.legs).filter((leg) => leg.type === "TRIP");
  if (trips && served && !sameTrips(served, trips)) {
    inspection.reportMisfits(vehicleScheduleFile, [
      { cause: "The vehicles do not serve exactly the trips of the trips file." },
    ]);
  }
}
