import type { Timetable } from "../../core/model/ean";
import { activitiesOf, isFeasible, type Pesp, type PespActivity, pespOf, restricts, slackAt } from "../pesp";
import { hasImpossibleActivity } from "../reduce";
import { SpanningForest } from "../spanning-forest";

/** Which activities are split: all, those outside the narrowest forest, or those of them that restrict. */
export const EXTENSIONS = ["full", "cycle_base", "minimal"] as const;
export type Extension = (typeof EXTENSIONS)[number];

/** Reduces the weighted slack of an instance, from a feasible start. */
export type Minimiser = (pesp: Pesp, start: Timetable) => Promise<Timetable | undefined>;

/**
 * Phase I for periodic timetabling (Goerigk, Schöbel and Spühler, 2021). An activity is split by a new event into itself
 * and a free activity, whose slack is the amount by which the original overruns. That instance is always feasible, and
 * has the optimum 0 exactly if the original is feasible. Undefined if the minimiser does not get there.
 */
export async function phaseOne(pesp: Pesp, extension: Extension, minimise: Minimiser): Promise<Timetable | undefined> {
  if (hasImpossibleActivity(pesp)) return undefined;
  const { period, eventCount } = pesp;
  const forest = SpanningForest.narrowest(pesp);
  const inForest = new Set(forest.activities);
  const tight = forest.timetable(() => 0);
  if (isFeasible(pesp, tight)) return tight;

  const start = [...tight];
  const extended = activitiesOf(pesp).flatMap((original, k): PespActivity[] => {
    const activity = { ...original, weight: 0 };
    if (extension === "minimal" && !restricts(pesp, k)) return [];
    if (extension !== "full" && inForest.has(k)) return [activity];
    const duration = Math.min(activity.upper, activity.lower + slackAt(pesp, tight, k));
    const middle = start.push((tight[activity.tail] + duration) % period) - 1;
    const overrun = { tail: middle, head: activity.head, lower: 0, upper: period - 1, weight: 1 };
    return [{ ...activity, head: middle }, overrun];
  });
  const minimum = await minimise(pespOf(period, start.length, extended), Int32Array.from(start));
  const timetable = minimum?.slice(0, eventCount);
  return timetable && isFeasible(pesp, timetable) ? timetable : undefined;
}
