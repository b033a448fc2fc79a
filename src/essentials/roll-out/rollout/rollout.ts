import { mod } from "../../../core/arithmetic";
import { IdIndex, range } from "../../../core/collections";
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

export interface RolloutParameters {
  /** The closed window and the period, in seconds. */
  readonly earliest: number;
  readonly latest: number;
  readonly period: number;
  readonly toSeconds: (time: number) => number;
  /** Whether one periodic event stands for all runs of its line. */
  readonly frequencyAsAttribute: boolean;
  readonly wholeTrips: boolean;
  readonly discardUnusedChanges: boolean;
}

export interface RolloutInput {
  readonly ean: PeriodicEan;
  readonly timetable: Timetable;
  readonly concept: readonly ConceptLine[];
}

export interface Rollout {
  readonly ean: ExpandedEan;
  /** The copies of each run's last arrival. */
  readonly tripEnds: readonly ExpandedEvent[];
}

/** Copies each periodic event into the window, and joins the copies as the periodic activities say. */
export function rollOut({ ean, timetable, concept }: RolloutInput, parameters: RolloutParameters): Rollout {
  const { earliest, latest, period, toSeconds } = parameters;
  const lines = new IdIndex("Line", concept);
  // LinTim divides by the frequency even where each run has its own events, and its statistics depend on that.
  const frequencyAt = (event: PeriodicEvent): number => Math.max(1, lines.get(event.line).frequency);

  const events: ExpandedEvent[] = [];
  const copies = ean.events.map((event) => {
    const { id: periodicId, type, stop } = event;
    const frequency = frequencyAt(event);
    const first = events.length;
    for (const run of range(parameters.frequencyAsAttribute ? frequency : 1)) {
      const phase = Math.floor(toSeconds(timetable[event.index]) + (run * period) / frequency);
      for (let time = earliest + mod(phase - earliest, period); time <= latest; time += period) {
        const index = events.length;
        events.push({ id: index + 1, index, periodicId, type, time, passengers: event.passengers / frequency, stop });
      }
    }
    return events.slice(first).sort((a, b) => a.time - b.time);
  });

  const activities: ExpandedActivity[] = [];
  for (const activity of ean.activities.filter((candidate) => isRolledOut(candidate, parameters))) {
    const { id: periodicId, type } = activity;
    const [lower, upper] = [toSeconds(activity.lower), toSeconds(activity.upper)];
    const passengers = activity.passengers / frequencyAt(activity.tail);
    for (const tail of copies[activity.tail.index]) {
      const head = copies[activity.head.index].find((copy) => copy.time >= tail.time + lower);
      if (head) activities.push({ id: activities.length + 1, periodicId, type, tail, head, lower, upper, passengers });
    }
  }

  const periodicRuns = runsOf(ean);
  const starts = new Set(periodicRuns.map((run) => run.events[0].id));
  const ends = new Set(periodicRuns.map((run) => run.events[run.events.length - 1].id));
  const kept = parameters.wholeTrips
    ? runsOf({ events, activities })
        .map((run) => run.events)
        .filter((run) => starts.has(run[0].periodicId) && ends.has(run[run.length - 1].periodicId))
        .flat()
    : activities.flatMap((activity) => [activity.tail, activity.head]);
  const expanded = restrictedTo({ events, activities }, kept);
  return { ean: expanded, tripEnds: expanded.events.filter((event) => ends.has(event.periodicId)) };
}

function isRolledOut({ type, passengers }: PeriodicActivity, { discardUnusedChanges }: RolloutParameters): boolean {
  return type !== "sync" && !(type === "change" && passengers === 0 && discardUnusedChanges);
}

/** The part of an EAN between some of its events, in the same order and numbered from 1. */
function restrictedTo(ean: ExpandedEan, kept: readonly ExpandedEvent[]): ExpandedEan {
  const isKept = new Uint8Array(ean.events.length);
  for (const event of kept) isKept[event.index] = 1;
  const renumbered = new Array<ExpandedEvent>(ean.events.length);
  const events = ean.events
    .filter((event) => isKept[event.index])
    .map((event, index) => (renumbered[event.index] = { ...event, id: index + 1, index }));
  const activities = ean.activities
    .filter(({ tail, head }) => isKept[tail.index] && isKept[head.index])
    .map((activity, k) => ({ ...activity, id: k + 1, tail: renumbered[activity.tail.index], head: renumbered[activity.head.index] }));
  return { events, activities };
}
