import { sumOf } from "../../core/collections";
import { fullPrecision } from "../../core/io/numbers";
import type { Statistic } from "../../core/io/statistic";
import type { ExpandedActivity, ExpandedEan, ExpandedEvent, Timetable } from "../../core/model/ean";
import { bindsVehicle, holds } from "../operated-ean";

export interface EvaluatedDisposition {
  readonly ean: ExpandedEan;
  readonly disposition: Timetable;
  /** In seconds: what a missed change costs each passenger. */
  readonly period: number;
  /** The total demand of one period. */
  readonly passengers: number;
}

/** LinTim drops the fraction after each addition, and published values depend on that. */
function truncatedSum<T>(items: readonly T[], value: (item: T) => number): number {
  return items.reduce((total, item) => Math.trunc(total + value(item)), 0);
}

export function perPassenger(total: number, passengers: number): string {
  return fullPrecision(passengers > 0 ? total / passengers : 0);
}

function missedChanges({ activities }: ExpandedEan, times: Timetable): ExpandedActivity[] {
  return activities.filter(
    (activity) => activity.type === "change" && activity.passengers > 0 && !holds(activity, times),
  );
}

/** The statistic `dm_obj_dm2`. Unlike the objective of DM2, it charges a missed change the whole period. */
export function reportedDelay(
  ean: ExpandedEan,
  times: Timetable,
  period: number,
  missed = missedChanges(ean, times),
): number {
  return (
    truncatedSum(ean.events, (event) => event.passengers * Math.max(0, times[event.index] - event.time)) +
    truncatedSum(missed, (change) => change.passengers * period)
  );
}

/** All decisions are read off the times: a change that is too short was missed, and the earlier train went first. */
export function evaluateDisposition({ ean, disposition, period, passengers }: EvaluatedDisposition): Statistic {
  const { events, activities } = ean;
  const delay = (event: ExpandedEvent): number => disposition[event.index] - event.time;
  const duration = ({ tail, head }: ExpandedActivity): number => disposition[head.index] - disposition[tail.index];
  const isTooShort = (activity: ExpandedActivity): boolean => duration(activity) < activity.lower;

  const delayed = events.filter((event) => delay(event) > 0);
  const missed = missedChanges(ean, disposition);
  const headways = activities.filter((activity) => activity.type === "headway" && duration(activity) >= 0);
  const objective = reportedDelay(ean, disposition, period, missed);
  return {
    dm_feasible: !activities.filter(bindsVehicle).some(isTooShort) && !headways.some(isTooShort),
    dm_obj_changes_missed_od: missed.length,
    dm_obj_delay_events_average: fullPrecision(sumOf(delayed, delay) / Math.max(1, events.length)),
    dm_obj_dm2: objective,
    dm_obj_dm2_average: perPassenger(objective, passengers),
    dm_prop_events_delayed: delayed.length,
    dm_prop_headways_swapped: headways.filter(({ tail, head, lower }) => head.time - tail.time < lower).length,
    dm_time_average: perPassenger(
      sumOf(activities, (activity) => activity.passengers * duration(activity)),
      passengers,
    ),
  };
}
