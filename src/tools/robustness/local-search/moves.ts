import { groupBy } from "../../../core/collections";
import { Digraph } from "../../../core/graph/digraph";
import { Dijkstra } from "../../../core/graph/dijkstra";
import type { ExpandedActivity, ExpandedEvent, Timetable } from "../../../core/model/ean";
import { durationAt, longestDuration, type Plan, slackAt } from "../plan";

export interface MoveRules {
  /** The seconds by which a move delays an activity's head. */
  readonly step: number;
  /** How much of its slack a later activity keeps. */
  readonly keptSlack: (slack: number) => number;
  /** Whether all copies of a periodic event move together. */
  readonly periodic: boolean;
  readonly keepUpperBounds: boolean;
}

/**
 * Prepares the moves of a plan. A shift shrinks along each activity by the slack that this may give up, so every event
 * moves by the step less its distance from the head. The result is missing if the shift comes back to the tail whole.
 */
export function movesOf(plan: Plan, rules: MoveRules): (activity: ExpandedActivity) => Timetable | undefined {
  const { service, times } = plan;
  const arcs: { tail: ExpandedEvent; head: ExpandedEvent; absorbs: number }[] = [];
  const passOn = (tail: ExpandedEvent, head: ExpandedEvent, absorbs: number): void => {
    if (absorbs < rules.step) arcs.push({ tail, head, absorbs });
  };
  for (const activity of [...plan.routing.activities, ...plan.turnarounds]) {
    const slack = slackAt(activity, times);
    passOn(activity.tail, activity.head, slack - rules.keptSlack(slack));
  }
  for (const { planned } of service.headways) passOn(planned.tail, planned.head, slackAt(planned, times));
  for (const activity of rules.keepUpperBounds ? service.drivesAndWaits : []) {
    passOn(activity.head, activity.tail, longestDuration(activity) - durationAt(activity, times));
  }
  for (const copies of rules.periodic ? groupBy(service.events, (event) => event.periodicId).values() : []) {
    copies.forEach((copy, k) => passOn(copy, copies[(k + 1) % copies.length], 0));
  }
  const spread = new Dijkstra(
    Digraph.of(times.length, arcs),
    Float64Array.from(arcs, (arc) => arc.absorbs),
  );
  return ({ tail, head }) => {
    const { distance } = spread.from(head.index);
    if (distance[tail.index] === 0) return undefined;
    return times.map((time, event) => time + Math.max(0, rules.step - distance[event]));
  };
}
