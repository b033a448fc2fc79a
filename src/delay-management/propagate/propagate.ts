import { groupBy } from "../../core/collections";
import { errors } from "../../core/errors";
import { Digraph } from "../../core/graph/digraph";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedActivity, ExpandedEan, Timetable } from "../../core/model/ean";
import { bindsVehicle, type HeadwayPair, headwayPairs, holds } from "../operated-ean";

export interface DispatchRules {
  /** Whether a departure waits for a change whose passengers are ready only at that time. */
  waits(change: ExpandedActivity, ready: number): boolean;
  /** Whether a train may go ahead of a late one that it does not hinder. */
  readonly swapHeadways: boolean;
  /** Called when an event is ready, and may delay it to let trains pass that are planned behind it. */
  giveWay?(event: number): void;
}

/** Visits the events in an order that follows the plan, and settles each one's time for good. */
export class Propagation {
  readonly pairs: readonly HeadwayPair[];
  /** The activities without the headways against the planned order, and the events with every tail before its head. */
  readonly graph: Digraph;
  readonly order: readonly number[];
  /** By the index of the event that is planned second. */
  readonly ahead: ReadonlyMap<number, readonly HeadwayPair[]>;
  private readonly activities: readonly ExpandedActivity[];

  constructor(ean: ExpandedEan) {
    this.pairs = headwayPairs(ean);
    const swapped = new Set(this.pairs.map((pair) => pair.swapped));
    this.activities = swapped.size === 0 ? ean.activities : ean.activities.filter((activity) => !swapped.has(activity));
    this.graph = Digraph.of(ean.events.length, this.activities);
    this.order = this.graph.topologicalOrder();
    if (this.order.length < ean.events.length) throw errors.invalidInput("The expanded activities form a cycle.");
    this.ahead = groupBy(this.pairs, (pair) => pair.planned.head.index);
  }

  /** Raises `time` until it is feasible. `events` may leave out those of `order` at which nothing can happen. */
  run(
    time: Timetable,
    activityDelays: SourceDelays["activities"],
    rules: DispatchRules,
    events: Iterable<number> = this.order,
  ): Timetable {
    const { firstOut, outArcs } = this.graph;
    for (const event of events) {
      if (this.pairs.length > 0) this.keepHeadways(event, time, rules);
      for (let i = firstOut[event]; i < firstOut[event + 1]; i++) {
        const activity = this.activities[outArcs[i]];
        const binds = bindsVehicle(activity);
        const ready = time[event] + activity.lower + (binds ? (activityDelays.get(activity.id) ?? 0) : 0);
        if (ready <= time[activity.head.index]) continue;
        if (binds || (activity.type === "change" && rules.waits(activity, ready))) time[activity.head.index] = ready;
      }
    }
    return time;
  }

  /** Moves the event into the first gap between the settled trains. Waiting for one can run it into the next. */
  private keepHeadways(event: number, time: Timetable, rules: DispatchRules): void {
    rules.giveWay?.(event);
    for (let before = NaN; before !== time[event];) {
      before = time[event];
      for (const { planned, swapped } of this.ahead.get(event) ?? []) {
        if (rules.swapHeadways && holds(swapped, time)) continue;
        time[event] = Math.max(time[event], time[planned.tail.index] + planned.lower);
      }
    }
  }
}

/** Passes delays on along vehicles and tracks, and holds a connection if that delays it by at most `maxWait` seconds. */
export function propagate(ean: ExpandedEan, delays: SourceDelays, maxWait: number, swapHeadways = true): Timetable {
  const time = new Int32Array(ean.events.map((event) => event.time + (delays.events.get(event.id) ?? 0)));
  const waits = (change: ExpandedActivity, ready: number): boolean => ready <= change.head.time + maxWait;
  return new Propagation(ean).run(time, delays.activities, { waits, swapHeadways });
}
