import { groupBy } from "../../core/collections";
import { JavaRandom } from "../../core/java-random";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedActivity, ExpandedEan, ExpandedEvent, Timetable } from "../../core/model/ean";
import { holds } from "../operated-ean";
import { type DispatchRules, Propagation } from "../propagate/propagate";
import { AffectedEvents } from "./affected-events";
import { type RuleParameters, Rules } from "./rules";

export interface OnlineParameters extends RuleParameters {
  /** Each delay above this many seconds is known from the start with probability one half. */
  readonly announcedAbove: number;
  readonly seed: number;
}

/** A source delay, of the event or of an activity that leaves it. */
interface News {
  readonly event: ExpandedEvent;
  readonly activity?: ExpandedActivity;
  readonly seconds: number;
}

function inOrderOfNotice(ean: ExpandedEan, delays: SourceDelays, { announcedAbove, seed }: OnlineParameters): News[] {
  const news: News[] = [
    ...ean.events.map((event) => ({ event, seconds: delays.events.get(event.id) ?? 0 })),
    ...ean.activities.map((activity) => ({
      event: activity.tail,
      activity,
      seconds: delays.activities.get(activity.id) ?? 0,
    })),
  ];
  const random = new JavaRandom(seed);
  const byNotice = groupBy(
    news.filter(({ seconds }) => seconds > 0).sort((a, b) => a.event.time - b.event.time),
    ({ seconds }) => (seconds > announcedAbove && random.uniform() < 0.5 ? "announced" : "sudden"),
  );
  return [...(byNotice.get("announced") ?? []), ...(byNotice.get("sudden") ?? [])];
}

/** Learns of the delays one at a time, reacts to each by rules of thumb, and takes the result as the plan for the next. */
export function dispatchOnline(ean: ExpandedEan, delays: SourceDelays, parameters: OnlineParameters): Timetable {
  const propagation = new Propagation(ean);
  const rules = new Rules(ean, parameters);
  const behind = groupBy(propagation.pairs, (pair) => pair.planned.tail.index);
  const known = new Map<number, number>();
  const times = Int32Array.from(ean.events, (event) => event.time);
  const giveWay = (event: number): void => {
    const conflicts = behind
      .get(event)
      ?.filter(({ planned, swapped }) => !holds(planned, times) && !holds(swapped, times));
    for (const { swapped } of conflicts?.filter((pair) => rules.swaps(pair, times)) ?? []) {
      times[event] = Math.max(times[event], times[swapped.tail.index] + swapped.lower);
    }
  };
  const plan = times.slice();
  const reaction: DispatchRules = {
    waits: (change, ready) => rules.waits(change, ready, plan),
    swapHeadways: true,
    giveWay,
  };

  plan.set(propagation.run(times, known, reaction));
  const affected = new AffectedEvents(propagation, plan, times);
  for (const { event, activity, seconds } of inOrderOfNotice(ean, delays, parameters)) {
    if (activity) known.set(activity.id, seconds);
    else times[event.index] = Math.max(times[event.index], event.time + seconds);
    propagation.run(times, known, reaction, affected.from(event.index));
  }
  return times;
}
