import type { Statistic } from "../../../core/io/statistic";
import type { PeriodicEan } from "../../../core/model/ean";
import type { OdMatrix } from "../../../core/model/od";

/** The figures by which TimPassLib describes an instance. */
export function instanceSize({ events, activities }: PeriodicEan, od: OdMatrix, period: number): Statistic {
  const spans = activities.map(({ lower, upper }) => upper - lower);
  const fixed = spans.filter((span) => span === 0).length;
  const free = spans.filter((span) => span !== 0 && span >= period - 1).length;
  return {
    n_stations: new Set(events.map((event) => event.stop)).size,
    n_lines: new Set(events.map((event) => event.line)).size,
    n_events: events.length,
    n_activities: activities.length,
    n_activities_fixed: fixed,
    n_activities_free: free,
    n_activities_restricted: activities.length - fixed - free,
    od_prop_entries_greater_zero: od.entries.length,
    od_prop_overall_sum: od.total,
  };
}
