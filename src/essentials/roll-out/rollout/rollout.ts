import { mod } from "../../../core/arithmetic";
import { IdIndex, sumOf } from "../../../core/collections";
import type { RolloutWindow } from "../../../core/config/time-model";
import {
  type ExpandedActivity,
  type ExpandedEan,
  type ExpandedEvent,
  type PeriodicActivity,
  type PeriodicEan,
  type PeriodicEvent,
  runsOf,
  type Timetable,
} from "../../../core/model/ean";
import type { ConceptLine } from "../../../core/model/line";

export interface RolloutParameters extends RolloutWindow {
  readonly wholeTrips: boolean;
  readonly discardUnusedChanges: boolean;
}

export interface RolloutInput {
  readonly ean: PeriodicEan;
  readonly timetable: Timetable;
  readonly concept: readonly ConceptLine[];
  /** In time units. If given, the copies of a drive's departure keep this distance from each other. */
  readonly headwayOf?: (drive: PeriodicActivity) => number;
}

export interface Rollout {
  readonly ean: ExpandedEan;
  /** The copies of each run's last arrival. */
  readonly tripEnds: readonly ExpandedEvent[];
}

/** Events and activities get their final numbers once it is known which are kept. */
type Draft<T> = { -readonly [Field in keyof T]: T[Field] };

/** Copies each periodic event into the window, and joins the copies as the periodic activities say. */
export function rollOut({ ean, timetable, concept, headwayOf }: RolloutInput, parameters: RolloutParameters): Rollout {
  const { earliest, latest, period, toSeconds } = parameters;
  const lines = new IdIndex("Line", concept);
  // LinTim divides by the frequency even where each run has its own events, and its statistics depend on that.
  const frequencyAt = (event: PeriodicEvent): number => Math.max(1, lines.get(event.line).frequency);

  const runsPerPeriod = parameters.frequencyAsAttribute ? sumOf(ean.events, frequencyAt) : ean.events.length;
  parameters.limits?.events((runsPerPeriod * (latest - earliest)) / period);

  const events: Draft<ExpandedEvent>[] = [];
  const copies = ean.events.map((event) => {
    const { id: periodicId, type, stop } = event;
    const frequency = frequencyAt(event);
    const first = events.length;
    for (let run = 0; run < (parameters.frequencyAsAttribute ? frequency : 1); run++) {
      const phase = Math.floor(toSeconds(timetable[event.index]) + (run * period) / frequency);
      for (let time = earliest + mod(phase - earliest, period); time <= latest; time += period) {
        const index = events.length;
        events.push({ id: index + 1, index, periodicId, type, time, passengers: event.passengers / frequency, stop });
      }
    }
    return parameters.frequencyAsAttribute ? events.slice(first).sort((a, b) => a.time - b.time) : events.slice(first);
  });

  const activities: Draft<ExpandedActivity>[] = [];
  const rolledOut = ean.activities.filter((candidate) => isRolledOut(candidate, parameters));
  let headwayCount = 0;
  // Either train may go first, so each pair of copies gets a headway in both directions.
  const separate = (periodicId: number, from: PeriodicEvent, to: PeriodicEvent, lower: number, upper: number): void => {
    headwayCount += 2 * copies[from.index].length * copies[to.index].length;
    parameters.limits?.headways(headwayCount);
    for (const tail of copies[from.index]) {
      for (const head of copies[to.index].filter((copy) => copy !== tail)) {
        const headway = { id: 0, periodicId, type: "headway", tail, head, lower, upper, passengers: 0 } as const;
        activities.push(headway, { ...headway, tail: head, head: tail, lower: period - upper, upper: period - lower });
      }
    }
  };
  for (const activity of rolledOut) {
    const { id: periodicId, type } = activity;
    const lower = toSeconds(activity.lower);
    const upper = toSeconds(activity.upper);
    if (type === "headway") {
      separate(periodicId, activity.tail, activity.head, mod(lower, period), mod(upper, period));
      continue;
    }
    const passengers = activity.passengers / frequencyAt(activity.tail);
    const heads = copies[activity.head.index];
    let next = 0;
    copies[activity.tail.index].forEach((tail) => {
      while (next < heads.length && heads[next].time < tail.time + lower) next++;
      if (next < heads.length)
        activities.push({ id: 0, periodicId, type, tail, head: heads[next], lower, upper, passengers });
    });
  }
  if (headwayOf) {
    const drives = rolledOut.filter(({ type }) => type === "drive");
    drives.forEach((drive, k) => {
      const headway = toSeconds(headwayOf(drive));
      if (headway > 0) separate(rolledOut.length + k + 1, drive.tail, drive.tail, headway, period - headway);
    });
  }

  const periodicRuns = runsOf(ean);
  const starts = new Set(periodicRuns.map((run) => run.events[0].id));
  const ends = new Set(periodicRuns.map((run) => run.events[run.events.length - 1].id));
  const isKept = new Uint8Array(events.length);
  if (parameters.wholeTrips) {
    for (const run of runsOf({ events, activities })) {
      const isWhole = starts.has(run.events[0].periodicId) && ends.has(run.events[run.events.length - 1].periodicId);
      if (isWhole) for (const event of run.events) isKept[event.index] = 1;
    }
  } else activities.forEach(({ tail, head }) => (isKept[tail.index] = isKept[head.index] = 1));

  const keptEvents = events.filter((event) => isKept[event.index]);
  const distinct = headwayCount > 0 ? withoutParallelHeadways(activities, events.length) : activities;
  const keptActivities = distinct.filter(({ tail, head }) => isKept[tail.index] && isKept[head.index]);
  keptEvents.forEach((event, index) => (event.id = (event.index = index) + 1));
  keptActivities.forEach((activity, index) => (activity.id = index + 1));
  return {
    ean: { events: keptEvents, activities: keptActivities },
    tripEnds: keptEvents.filter((event) => ends.has(event.periodicId)),
  };
}

function isRolledOut({ type, passengers }: PeriodicActivity, { discardUnusedChanges }: RolloutParameters): boolean {
  return type !== "sync" && !(type === "change" && passengers === 0 && discardUnusedChanges);
}

/** Of the headways with the same ends, keeps the first with the least lower bound, as LinTim does. */
function withoutParallelHeadways<Link extends ExpandedActivity>(
  activities: readonly Link[],
  eventCount: number,
): Link[] {
  const endsOf = ({ tail, head }: Link): number => tail.index * eventCount + head.index;
  const kept = new Map<number, Link>();
  for (const activity of activities) {
    if (activity.type !== "headway") continue;
    if (activity.lower < (kept.get(endsOf(activity))?.lower ?? Infinity)) kept.set(endsOf(activity), activity);
  }
  return activities.filter((activity) => activity.type !== "headway" || kept.get(endsOf(activity)) === activity);
}
