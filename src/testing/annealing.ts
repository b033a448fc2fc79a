// What the tests of the annealing models share.
import fc from "fast-check";
import { mod } from "../core/arithmetic";
import { sumOf } from "../core/collections";
import { Annealer } from "../timetabling/anneal/annealer";
import { annealPopulation } from "../timetabling/anneal/population";
import type { Search, Solution } from "../timetabling/anneal/search";
import type { PespActivity } from "../timetabling/pesp";

export function pespInstances(period: number, events: number): fc.Arbitrary<PespActivity[]> {
  const activity = fc
    .tuple(fc.nat(events - 1), fc.nat(events - 1), fc.nat(2 * period), fc.nat(period + 2), fc.nat(9))
    .map(([tail, head, lower, span, weight]) => ({ tail, head, lower, upper: lower + span, weight }));
  return fc.array(
    activity.filter(({ tail, head }) => tail !== head),
    { minLength: events, maxLength: 2 * events },
  );
}

/** The weighted slack by its definition, plus a penalty for each violation. */
export function costOf(
  activities: readonly PespActivity[],
  period: number,
  time: ArrayLike<number>,
  penalty = Infinity,
): number {
  return sumOf(activities, ({ tail, head, lower, upper, weight }) => {
    const slack = mod(time[head] - time[tail] - lower, period);
    return weight * slack + (lower + slack > upper ? penalty : 0);
  });
}

/** Spares a test the start of a thread. */
export function annealInProcess(search: Search, sweeps: number): Promise<Solution | undefined> {
  const annealer = new Annealer(search, { progress: () => undefined, shouldStop: () => false });
  return annealPopulation(
    [
      {
        estimate: () => Promise.resolve(annealer.estimate()),
        cool: (leg) => Promise.resolve(annealer.cool(leg)),
        polish: (task) => Promise.resolve(annealer.polish(task)),
      },
    ],
    { sweeps },
  );
}
