import { mod } from "../core/arithmetic";
import type { PeriodicEan, Timetable } from "../core/model/ean";

/**
 * A periodic event scheduling problem (Serafini and Ukovich, 1989) as plain arrays, indexed by activity. The slack of an
 * activity is (time[head] - time[tail] - lower) mod period. It may be at most `span`, and costs `weight` per time unit.
 */
export interface Pesp {
  readonly period: number;
  readonly eventCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** In [0, period). */
  readonly lower: Int32Array;
  /** period - 1 if the activity restricts nothing; negative if no duration fits its bounds. */
  readonly span: Int32Array;
  readonly weight: Float64Array;
}

export interface PespActivity {
  readonly tail: number;
  readonly head: number;
  readonly lower: number;
  readonly upper: number;
  readonly weight: number;
}

/** Times are integers, so fractional bounds are rounded inwards. */
export function pespOf(period: number, eventCount: number, activities: readonly PespActivity[]): Pesp {
  const column = (value: (activity: PespActivity) => number): Int32Array => new Int32Array(activities.map(value));
  return {
    period,
    eventCount,
    tail: column((activity) => activity.tail),
    head: column((activity) => activity.head),
    lower: column((activity) => mod(Math.ceil(activity.lower), period)),
    span: column((activity) => Math.min(period - 1, Math.floor(activity.upper) - Math.ceil(activity.lower))),
    weight: new Float64Array(activities.map((activity) => activity.weight)),
  };
}

/** An EAN and its PESP, with the same events and activities at the same positions. */
export interface PeriodicNetwork {
  readonly ean: PeriodicEan;
  readonly pesp: Pesp;
}

/** Events and activities keep their positions. */
export function pespOfEan({ events, activities }: PeriodicEan, period: number): Pesp {
  return pespOf(
    period,
    events.length,
    activities.map(({ tail, head, lower, upper, passengers }) => {
      return { tail: tail.index, head: head.index, lower, upper, weight: passengers };
    }),
  );
}

/** Needs times in [0, period), which lets it do without a division. */
export function slackAt(pesp: Pesp, time: Timetable, activity: number): number {
  let slack = time[pesp.head[activity]] - time[pesp.tail[activity]] - pesp.lower[activity];
  slack += (slack >> 31) & pesp.period;
  return slack + ((slack >> 31) & pesp.period);
}

export function weightedSlack(pesp: Pesp, time: Timetable): number {
  let total = 0;
  for (let activity = 0; activity < pesp.tail.length; activity++) {
    total += pesp.weight[activity] * slackAt(pesp, time, activity);
  }
  return total;
}

export function isFeasible(pesp: Pesp, time: Timetable): boolean {
  return pesp.span.every((span, activity) => slackAt(pesp, time, activity) <= span);
}

/** Whether some timetable would violate the activity. */
export function restricts(pesp: Pesp, activity: number): boolean {
  return pesp.span[activity] < pesp.period - 1;
}

export function activityOf(pesp: Pesp, activity: number): PespActivity {
  const lower = pesp.lower[activity];
  const [tail, head, weight] = [pesp.tail[activity], pesp.head[activity], pesp.weight[activity]];
  return { tail, head, lower, upper: lower + pesp.span[activity], weight };
}

export function activitiesOf(pesp: Pesp): PespActivity[] {
  return Array.from(pesp.tail, (_, activity) => activityOf(pesp, activity));
}

/** For each event, the activities that begin or end there, without loops. */
export function incidentActivities({ eventCount, tail, head }: Pesp): number[][] {
  const incident = Array.from({ length: eventCount }, (): number[] => []);
  tail.forEach((from, activity) => {
    if (from === head[activity]) return;
    incident[from].push(activity);
    incident[head[activity]].push(activity);
  });
  return incident;
}

export function otherEnd(pesp: Pesp, activity: number, event: number): number {
  return pesp.tail[activity] + pesp.head[activity] - event;
}
