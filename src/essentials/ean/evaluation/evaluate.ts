import { maxOf, minOf, sumOf } from "../../../core/collections";
import { fullPrecision } from "../../../core/io/numbers";
import type { Statistic } from "../../../core/io/statistic";
import type { PeriodicActivity, PeriodicEan } from "../../../core/model/ean";

type Duration = (activity: PeriodicActivity) => number;

const isUsed = ({ passengers }: PeriodicActivity): boolean => passengers > 0;

/** How many of the items have each type, under the keys `<prefix>_<type>`, and their number under `<prefix>`. */
function counts(prefix: string, items: readonly { type: string }[], types: readonly string[]): Statistic {
  const perType = types.map(
    (type) => [`${prefix}_${type}`, items.filter((item) => item.type === type).length] as const,
  );
  return { [prefix]: items.length, ...Object.fromEntries(perType) };
}

export function evaluateEan({ events, activities }: PeriodicEan, duration: Duration): Statistic {
  const used = activities.filter(isUsed);
  const time = sumOf(used, (activity) => activity.passengers * duration(activity));
  return {
    ...counts("ean_prop_events", events, ["arrival", "departure"]),
    ...counts("ean_prop_activities", activities, ["drive", "wait", "change", "headway"]),
    ...counts("ean_prop_activities_od", used, ["drive", "wait", "change"]),
    ean_time_average: fullPrecision(time / sumOf(used, (activity) => activity.passengers)),
  };
}

export function evaluateEanExtended({ activities }: PeriodicEan, duration: Duration, period: number): Statistic {
  const constrains = ({ lower, upper }: PeriodicActivity): boolean => Math.round(upper - lower + 1) < period;
  const changes = activities.filter((activity) => activity.type === "change" && isUsed(activity));
  const headways = activities.filter(({ type }) => type === "headway");
  return {
    ean_prop_activities_feas: activities.filter(constrains).length,
    ean_prop_activities_objective: activities.filter((activity) => constrains(activity) || isUsed(activity)).length,
    ean_prop_change_od_min: changes.length > 0 ? minOf(changes, duration) : 0,
    ean_prop_change_od_max: changes.length > 0 ? maxOf(changes, duration) : 0,
    ean_prop_headways_dep: headways.every(({ tail, head }) => tail.type === "departure" && head.type === "departure"),
    ean_prop_headways_interstation: headways.some(({ tail, head }) => tail.stop !== head.stop),
  };
}
