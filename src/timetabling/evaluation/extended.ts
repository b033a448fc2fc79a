import { maxOf, minOf, sumOf } from "../../core/collections";
import type { Statistic } from "../../core/io/statistic";
import { type ActivityType, durationOf, isOnRun, type PeriodicActivity, slackOf } from "../../core/model/ean";
import type { EvaluatedTimetable } from "./evaluate";

/** Slack by activity type, changes and crowding, all by the passengers that the EAN holds. */
export function evaluateExtended({ ean, timetable, period, demand }: EvaluatedTimetable, capacity: number): Statistic {
  const duration = (activity: PeriodicActivity): number => durationOf(activity, timetable, period);
  const used = (type: ActivityType): PeriodicActivity[] =>
    ean.activities.filter((activity) => activity.type === type && activity.passengers > 0);
  const passengersOn = (activities: PeriodicActivity[]): number => sumOf(activities, ({ passengers }) => passengers);
  const meanSlack = (activities: PeriodicActivity[]): number =>
    sumOf(activities, (activity) => activity.passengers * slackOf(activity, timetable, period)) /
    (passengersOn(activities) || 1);

  const changes = used("change");
  const statistic = {
    tim_obj_slack_drive_average: meanSlack(used("drive")),
    tim_obj_slack_wait_average: meanSlack(used("wait")),
    tim_obj_slack_change_average: meanSlack(changes),
    tim_obj_slack_headway_average: meanSlack(used("headway")),
    tim_prop_changes_od_min: changes.length > 0 ? minOf(changes, duration) : 0,
    tim_prop_changes_od_max: changes.length > 0 ? maxOf(changes, duration) : 0,
    tim_number_of_transfers: passengersOn(changes),
  };
  if (!demand) return statistic;

  const crowded = ean.activities.filter((activity) => isOnRun(activity) && activity.passengers > capacity);
  const crowdedTime = sumOf(crowded, (activity) => activity.passengers * duration(activity));
  return { ...statistic, tim_overcrowded_time_average: crowdedTime / (demand.od.total || 1) };
}
