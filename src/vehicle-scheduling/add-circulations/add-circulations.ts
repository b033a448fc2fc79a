import { maxOf } from "../../core/collections";
import type { ExpandedActivity, ExpandedEan } from "../../core/model/ean";
import { type VehicleSchedule, workingDay } from "../../core/model/vehicle-schedule";
import type { Fleet } from "../fleet";

const NOT_PERIODIC = -1;

export interface Circulations {
  readonly ean: ExpandedEan;
  readonly added: number;
  /** The turnarounds within the EAN that were left out because the timetable is too tight for them. */
  readonly tooShort: number;
}

/**
 * Joins the consecutive trips of each vehicle by a turnaround, in place of those of an earlier schedule. Events are found
 * by periodic id and time, so the EAN may cover another window than the schedule.
 */
export function withCirculations(ean: ExpandedEan, schedule: VehicleSchedule, fleet: Fleet): Circulations {
  const events = new Map(ean.events.map((event) => [`${event.periodicId} ${event.time}`, event]));
  const activities = ean.activities.filter(
    ({ type, periodicId }) => type !== "turnaround" || periodicId !== NOT_PERIODIC,
  );
  const lastId = maxOf(activities, (activity) => activity.id);
  const turnarounds: ExpandedActivity[] = [];
  let tooShort = 0;
  for (const leg of schedule.flatMap(workingDay)) {
    const tail = events.get(`${leg.periodicStartEvent} ${leg.startTime}`);
    const head = events.get(`${leg.periodicEndEvent} ${leg.endTime}`);
    if (leg.type !== "EMPTY" || !tail || !head) continue;
    const lower = fleet.emptyTrips.between(leg.startStop, leg.endStop).seconds + fleet.turnover;
    const id = Math.max(0, lastId) + turnarounds.length + 1;
    if (head.time - tail.time < lower) tooShort++;
    else
      turnarounds.push({
        id,
        periodicId: NOT_PERIODIC,
        type: "turnaround",
        tail,
        head,
        lower,
        upper: lower,
        passengers: 0,
      });
  }
  return { ean: { ...ean, activities: [...activities, ...turnarounds] }, added: turnarounds.length, tooShort };
}
