import type { Statistic } from "../../../core/io/statistic";
import { ACTIVITY_TYPES, type ActivityType, type ExpandedActivity, type ExpandedEan } from "../../../core/model/ean";

const SLACK_GROUPS: Readonly<Record<string, readonly ActivityType[]>> = {
  total: ACTIVITY_TYPES,
  driving: ["drive"],
  waiting: ["wait"],
  circulation: ["turnaround"],
  changing: ["change"],
  headway: ["headway"],
  nice: ["drive", "wait", "turnaround"],
};

const duration = ({ tail, head }: ExpandedActivity): number => head.time - tail.time;

/** Passengers times duration, and passengers times slack by activity type, in seconds. */
export function evaluateAperiodic({ activities }: ExpandedEan): Statistic {
  const slacks = Object.entries(SLACK_GROUPS).map(([name, types]) => {
    // As in LinTim, the slack is a whole number after each addition.
    const slack = activities
      .filter(({ type }) => types.includes(type))
      .reduce((sum, activity) => Math.trunc(sum + activity.passengers * (duration(activity) - activity.lower)), 0);
    return [`tim_nonperiodic_weighted_${name}_slack`, slack] as const;
  });
  const time = activities.reduce((sum, activity) => sum + activity.passengers * duration(activity), 0);
  return { tim_nonperiodic_weighted_time: time, ...Object.fromEntries(slacks) };
}
