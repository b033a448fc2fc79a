import { mod } from "../../core/arithmetic";
import { minBy, range, sumOf } from "../../core/collections";
import type { Timetable } from "../../core/model/ean";
import { incidentActivities, type Pesp } from "../pesp";
import { SpanningForest } from "../spanning-forest";
import { CLAUSE_CAPACITY, MiniSat } from "./minisat";

/** "unknown" if the formula is too large. */
export type Verdict = Timetable | "infeasible" | "unknown";

/**
 * Decides feasibility with the order encoding of Großmann et al. (2012): a variable says "this event takes place at t or
 * earlier", and each clause forbids a rectangle of pairs of times.
 */
export function solveOrderEncoding(pesp: Pesp): Verdict {
  const { period, eventCount } = pesp;
  if (eventCount === 0) return new Int32Array(0);
  if (period * eventCount + sumOf(pesp.span, (span) => 2 * period - span) > CLAUSE_CAPACITY) return "unknown";
  const sat = new MiniSat(eventCount * (period - 1));
  const atMost = (event: number, time: number): number => 1 + event * (period - 1) + time;

  /** The event avoids `length` times from `first` on if each of these clauses holds. There are two if they wrap. */
  const avoids = (event: number, first: number, length: number): number[][] => {
    const last = first + length - 1;
    if (last >= period) return [...avoids(event, first, period - first), ...avoids(event, 0, last + 1 - period)];
    const clause = first > 0 ? [atMost(event, first - 1)] : [];
    if (last < period - 1) clause.push(-atMost(event, last));
    return [clause];
  };

  for (let event = 0; event < eventCount; event++) {
    for (let time = 1; time < period - 1; time++) sat.addClause([-atMost(event, time - 1), atMost(event, time)]);
  }
  pesp.span.forEach((span, activity) => {
    // The forbidden pairs form a diagonal band. The squarest rectangle that fits is slid along it.
    const band = period - 1 - span;
    if (band === 0) return;
    const width = Math.ceil(band / 2);
    for (let time = 0; time < period; time++) {
      const firstForbidden = mod(time + width + pesp.lower[activity] + span, period);
      const heads = avoids(pesp.head[activity], firstForbidden, band + 1 - width);
      for (const tail of avoids(pesp.tail[activity], time, width)) {
        for (const head of heads) sat.addClause([...tail, ...head]);
      }
    }
  });
  for (const event of busiestOfEachComponent(pesp)) sat.addClause([atMost(event, 0)]);

  const holds = sat.solve();
  if (!holds) return "infeasible";
  return Int32Array.from(range(eventCount), (event) => {
    let time = 0;
    while (time < period - 1 && !holds(atMost(event, time))) time++;
    return time;
  });
}

/** A component can be turned freely, so one of its events may be put at 0. */
function busiestOfEachComponent(pesp: Pesp): number[] {
  const forest = new SpanningForest(pesp, range(pesp.tail.length));
  const incident = incidentActivities(pesp);
  return range(pesp.eventCount)
    .filter((event) => forest.isRoot(event))
    .map((root) => minBy(forest.subtree(root), (event) => -incident[event].length) ?? root);
}
