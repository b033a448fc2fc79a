import { mod } from "../../core/arithmetic";
import { range } from "../../core/collections";
import type { Family, Model, Term } from "../../core/solver/model";
import { type Pesp, slackAt } from "../pesp";
import { SpanningForest } from "../spanning-forest";
import { fundamentalCycles } from "./cycle-basis";
import { addSlacks, type TimetableVariables } from "./formulation";

export interface EventVariables extends TimetableVariables {
  /** By event. It is right modulo the period, and 0 for the first event of each component. */
  readonly time: Family<number>;
}

/**
 * The formulation of Serafini and Ukovich (1989): time[head] - time[tail] + period * offset = lower + slack. Times are
 * not confined to one period, so that the activities of a spanning forest need no offset.
 */
export function addEventFormulation(model: Model, pesp: Pesp): EventVariables {
  const { period, tail, head, lower, span } = pesp;
  const [events, activities] = [range(pesp.eventCount), range(tail.length)];
  const forest = SpanningForest.narrowest(pesp);
  const cycles = fundamentalCycles(pesp, forest);
  // These bounds are implied, but with free times the presolve of HiGHS 1.15 can loop for ever.
  const pointsDown = (a: number): boolean => forest.parentActivity[head[a]] === a;
  const earliest = forest.potentials((a) => (pointsDown(a) ? 0 : span[a]));
  const latest = forest.potentials((a) => (pointsDown(a) ? span[a] : 0));
  const time = model.integers(events, { name: "time", lower: (e) => earliest[e], upper: (e) => latest[e] });
  const slack = addSlacks(model, pesp);
  const offsets = new Map(
    cycles.map(({ closing, leastOffset, greatestOffset }) => [
      closing,
      model.variable({ name: "offset", lower: leastOffset, upper: greatestOffset, integer: true }),
    ]),
  );
  for (const a of activities) {
    const offset = offsets.get(a);
    const wrap: Term[] = offset === undefined ? [] : [[period, offset]];
    model.equal([time(head[a]), [-1, time(tail[a])], ...wrap, [-1, slack(a)]], lower[a]);
  }
  return {
    time,
    slack,
    start(timetable) {
      const slackOf = (activity: number): number => slackAt(pesp, timetable, activity);
      const unrolled = forest.potentials(slackOf);
      for (const event of events) model.start(time(event), unrolled[event]);
      for (const a of activities) model.start(slack(a), slackOf(a));
      for (const [a, offset] of offsets) {
        model.start(offset, (lower[a] + slackOf(a) - unrolled[head[a]] + unrolled[tail[a]]) / period);
      }
    },
    timetableOf: (solution) => Int32Array.from(events, (event) => mod(solution.value(time(event)), period)),
  };
}
