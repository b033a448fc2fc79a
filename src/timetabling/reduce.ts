import { mod } from "../core/arithmetic";
import { range } from "../core/collections";
import type { Timetable } from "../core/model/ean";
import { type Pesp, type PespActivity, pespOf, restricts } from "./pesp";

/** A smaller instance, in which each original event lies a fixed time after the event that stands for it. */
export interface Reduction {
  readonly pesp: Pesp;
  /** Both by original event. */
  readonly representative: Int32Array;
  readonly offset: Int32Array;
}

/** Demands that `head` takes place `gap` after `tail`. */
export interface Tie {
  readonly tail: number;
  readonly head: number;
  readonly gap: number;
}

export function expand({ pesp, representative, offset }: Reduction, time: Timetable): Timetable {
  return representative.map((event, original) => (time[event] + offset[original]) % pesp.period);
}

/** The inverse of `expand`. Where the timetable does not respect a tie, one of the tied events decides. */
export function project({ pesp, representative, offset }: Reduction, time: Timetable): Timetable {
  const reduced = new Int32Array(pesp.eventCount);
  representative.forEach((event, original) => (reduced[event] = mod(time[original] - offset[original], pesp.period)));
  return reduced;
}

/** Contracts the activities of fixed duration. The optimum stays the same, up to a constant. */
export function contractFixedActivities(pesp: Pesp): Reduction {
  const fixed = range(pesp.tail.length).filter((activity) => pesp.span[activity] === 0);
  return contract(
    pesp,
    fixed.map((activity) => ({ tail: pesp.tail[activity], head: pesp.head[activity], gap: pesp.lower[activity] })),
  );
}

/** Like `contractFixedActivities`, for questions of feasibility: only activities that restrict remain. */
export function contractConstraints(pesp: Pesp): Reduction {
  return contractFixedActivities({ ...pesp, weight: new Float64Array(pesp.weight.length) });
}

/**
 * Merges tied events, drops activities that neither restrict nor cost, and merges parallel ones. An activity that the
 * ties violate remains as a loop, which no timetable satisfies.
 */
export function contract(pesp: Pesp, ties: readonly Tie[]): Reduction {
  const { period } = pesp;
  const { count, representative, offset } = tiedClasses(pesp, ties);
  const merged = new Map<string, PespActivity>();
  pesp.weight.forEach((weight, activity) => {
    const [from, to, span] = [pesp.tail[activity], pesp.head[activity], pesp.span[activity]];
    const [tail, head] = [representative[from], representative[to]];
    const lower = mod(pesp.lower[activity] + offset[from] - offset[to], period);
    const isSettled = tail === head && mod(-lower, period) <= span;
    if (isSettled || (weight === 0 && !restricts(pesp, activity))) return;
    const key = `${tail} ${head} ${lower}`;
    const twin = merged.get(key);
    const upper = Math.min(lower + span, twin?.upper ?? Infinity);
    merged.set(key, { tail, head, lower, upper, weight: weight + (twin?.weight ?? 0) });
  });
  return { pesp: pespOf(period, count, [...merged.values()]), representative, offset };
}

function tiedClasses({ eventCount, period }: Pesp, ties: readonly Tie[]): Omit<Reduction, "pesp"> & { count: number } {
  const tiesAt = range(eventCount).map((): Tie[] => []);
  for (const tie of ties) {
    tiesAt[tie.tail].push(tie);
    tiesAt[tie.head].push({ tail: tie.head, head: tie.tail, gap: -tie.gap });
  }
  const representative = new Int32Array(eventCount).fill(-1);
  const offset = new Int32Array(eventCount);
  let count = 0;
  for (let first = 0; first < eventCount; first++) {
    if (representative[first] >= 0) continue;
    representative[first] = count++;
    const members = [first];
    for (const member of members) {
      for (const { head, gap } of tiesAt[member]) {
        if (representative[head] >= 0) continue;
        representative[head] = representative[first];
        offset[head] = mod(offset[member] + gap, period);
        members.push(head);
      }
    }
  }
  return { count, representative, offset };
}

/** Whether the instance holds an activity that no timetable satisfies. */
export function hasImpossibleActivity(pesp: Pesp): boolean {
  return pesp.span.some(
    (span, activity) =>
      span < 0 || (pesp.tail[activity] === pesp.head[activity] && mod(-pesp.lower[activity], pesp.period) > span),
  );
}
