import { groupBy } from "../../../core/collections";
import type { Bounds } from "../../../core/config/time-model";
import { errors } from "../../../core/errors";
import { type PeriodicEan, type PeriodicEvent, runsOf } from "../../../core/model/ean";
import { linkKey, type NewActivity, withActivities } from "../edit";

/** Lets each vehicle stay on its line: it runs there, turns, runs back and turns again. Replaces earlier such turns. */
export function withTurnarounds(ean: PeriodicEan, bounds: Bounds): PeriodicEan {
  const turn = (from: PeriodicEvent[], to: PeriodicEvent[]): NewActivity => {
    return { type: "turnaround", tail: from[from.length - 1], head: to[0], ...bounds };
  };
  const runs = runsOf(ean).map((run) => run.events);
  const roundTrips = groupBy(runs, ([{ line, repetition }]) => `${repetition} of line ${line}`);
  const turnarounds = [...roundTrips].flatMap(([name, both]) => {
    const [there, back] = [">", "<"].map((direction) => both.find(([start]) => start.direction === direction));
    if (there && back && both.length === 2) return [turn(there, back), turn(back, there)];
    throw errors.invalidInput(`Repetition ${name} does not have one run in each direction.`);
  });
  const replaced = new Set(turnarounds.map(linkKey));
  const kept = ean.activities.filter((activity) => activity.type !== "turnaround" || !replaced.has(linkKey(activity)));
  return withActivities({ events: ean.events, activities: kept }, turnarounds);
}
