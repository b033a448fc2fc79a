import { mod } from "../../core/arithmetic";
import { range } from "../../core/collections";
import { isOnRun, type PeriodicActivity, type PeriodicEvent, type Timetable } from "../../core/model/ean";
import type { Model } from "../../core/solver/model";
import type { Solution } from "../../core/solver/solver";
import { addCycleFormulation } from "../../timetabling/integer-programs/cycle-formulation";
import { addEventFormulation } from "../../timetabling/integer-programs/event-formulation";
import { type PespActivity, pespOf, slackAt } from "../../timetabling/pesp";
import { contractFixedActivities, expand, hasImpossibleActivity, project } from "../../timetabling/reduce";
import { shortestDuration } from "../problem";
import type { LineBlock } from "./line-block";
import { Linear, requireNonNegative } from "./linear";
import type { Scope } from "./scope";

export interface TimetableBlock {
  /** Of a drive, a wait or an activity that was named as priced. */
  duration(activity: PeriodicActivity): Linear;
  /** In [0, period), of a departure whose time matters. */
  time(event: PeriodicEvent): Linear;
  timetableIn(solution: Solution): Timetable;
}

/** Whether the activity binds only if two lines are both chosen. Within a run, even an idle one, bounds can always hold. */
export function isConditional({ problem }: Scope, activity: PeriodicActivity): boolean {
  const restricts = Math.floor(activity.upper) - shortestDuration(activity) < problem.period - 1;
  return !!problem.lines && activity.type === "change" && restricts;
}

/**
 * The PESP of a scope, with fixed durations contracted. One more event stands for time 0: the duration from it is an
 * event's time, so that vehicles and time slices work with the cycle formulation too. Undefined if it is infeasible.
 */
export function addTimetable(
  model: Model,
  scope: Scope,
  lines: LineBlock,
  priced: ReadonlySet<PeriodicActivity>,
): TimetableBlock | undefined {
  const { problem, incumbent } = scope;
  const { ean, period } = problem;
  const zero = ean.events.length;
  const activities = ean.activities.filter((activity) => scope.leastDuration(activity) < Infinity);
  // A weight keeps an activity in the reduced instance.
  const links = activities.map((activity): PespActivity => {
    const { tail, head, lower, upper } = activity;
    const conditional = isConditional(scope, activity);
    const weight = Number(conditional || isOnRun(activity) || priced.has(activity));
    return { tail: tail.index, head: head.index, lower, upper: conditional ? lower + period : upper, weight };
  });
  const timed = timedEvents(scope);
  for (const event of ean.events) {
    const fixed = scope.frees(event.line) ? undefined : incumbent?.timetable[event.index];
    if (fixed === undefined && !timed.has(event)) continue;
    links.push({ tail: zero, head: event.index, lower: fixed ?? 0, upper: fixed ?? period - 1, weight: 1 });
  }
  const reduction = contractFixedActivities(pespOf(period, zero + 1, links));
  const { pesp, representative, offset } = reduction;
  if (hasImpossibleActivity(pesp)) return undefined;

  const formulation = problem.usesCycleBase ? addCycleFormulation : addEventFormulation;
  const variables = formulation(model, { ...pesp, weight: new Float64Array(pesp.weight.length) });
  const start = incumbent && project(reduction, Int32Array.from([...incumbent.timetable, 0]));
  if (start) variables.start(start);

  const reduced = new Map(range(pesp.tail.length).map((k) => [`${pesp.tail[k]} ${pesp.head[k]} ${pesp.lower[k]}`, k]));
  const tension = (tail: number, head: number, least: number): Linear => {
    const lower = mod(least + offset[tail] - offset[head], period);
    if (representative[tail] === representative[head]) return new Linear(least + mod(-lower, period));
    const k = reduced.get(`${representative[tail]} ${representative[head]} ${lower}`);
    if (k === undefined) throw new RangeError(`The program has no slack between the events ${tail} and ${head}.`);
    const slack = start ? slackAt(pesp, start, k) : NaN;
    return new Linear(0, [[1, variables.slack(k)]], 0, pesp.span[k], slack).plus(least);
  };
  const duration = (activity: PeriodicActivity): Linear =>
    tension(activity.tail.index, activity.head.index, shortestDuration(activity));
  for (const change of activities.filter((activity) => isConditional(scope, activity))) {
    const room = new Linear(change.upper).minus(duration(change));
    requireNonNegative(model, room, lines.operated(change.tail), lines.operated(change.head));
  }
  return {
    duration,
    time: (event) => tension(zero, event.index, 0),
    timetableIn(solution) {
      const times = expand(reduction, variables.timetableOf(solution));
      return times.slice(0, zero).map((time) => mod(time - times[zero], period));
    },
  };
}

function timedEvents({ problem: { ean, passengers, vehicles } }: Scope): Set<PeriodicEvent> {
  const sliced = passengers && passengers.slices > 1 ? ean.events.filter(({ type }) => type === "departure") : [];
  return new Set([...sliced, ...(vehicles?.runs.map((run) => run.first) ?? [])]);
}
