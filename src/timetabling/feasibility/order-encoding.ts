import { minBy, range, sumOf } from "../../core/collections";
import type { Timetable } from "../../core/model/ean";
import { incidentActivities, type Pesp } from "../pesp";
import { SpanningForest } from "../spanning-forest";
import { CLAUSE_CAPACITY, FALSE, MiniSat } from "./minisat";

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

  const before = (event: number, time: number): number => (time > 0 ? atMost(event, time - 1) : FALSE);
  const after = (event: number, time: number): number => (time < period - 1 ? -atMost(event, time) : FALSE);

  /** Forbids the tail in [a, b] together with the head in [c, d]. An interval that wraps is taken in two parts. */
  const forbid = (tail: number, a: number, b: number, head: number, c: number, d: number): void => {
    if (b >= period) forbid(tail, 0, b - period, head, c, d);
    if (d >= period) forbid(tail, a, Math.min(b, period - 1), head, 0, d - period);
    sat.addClause([before(tail, a), after(tail, b), before(head, c), after(head, d)]);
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
      const first = (time + width + pesp.lower[activity] + span) % period;
      forbid(pesp.tail[activity], time, time + width - 1, pesp.head[activity], first, first + band - width);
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
