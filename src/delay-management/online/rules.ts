import { groupBy, minOf, sumOf } from "../../core/collections";
import {
  type ExpandedActivity,
  type ExpandedEan,
  type ExpandedEvent,
  isOnRun,
  type Timetable,
} from "../../core/model/ean";
import { type HeadwayPair, holds } from "../operated-ean";

export const WAITING_RULES = ["none", "RWT_fixed", "RWT_slack", "RWT_slack_minimal_change"] as const;
export const PASSENGER_RULES = [
  "none",
  "passenger_nextdrive",
  "passenger_nextdrive_incoming",
  "passenger_nextdrive_outgoing",
] as const;
export const HEADWAY_RULES = ["case_by_case", "case_by_case_weighted"] as const;

export interface RuleParameters {
  readonly waitingRule: (typeof WAITING_RULES)[number];
  /** The longest wait under RWT_fixed, in seconds. */
  readonly fixedWait: number;
  /** The number of drives whose slack RWT_slack may use up. */
  readonly slackDrives: number;
  readonly passengerRule: (typeof PASSENGER_RULES)[number];
  /** How many passengers may be held up for each one who changes. */
  readonly criticalRate: number;
  readonly headwayRule: (typeof HEADWAY_RULES)[number];
}

/** A dispatcher's rules of thumb, which look no further than the vehicle in question. */
export class Rules {
  private readonly onward: ReadonlyMap<ExpandedEvent, ExpandedActivity>;
  private readonly changesFrom: ReadonlyMap<ExpandedEvent, ExpandedActivity[]>;
  private readonly changesTo: ReadonlyMap<ExpandedEvent, ExpandedActivity[]>;

  constructor(
    { activities }: ExpandedEan,
    private readonly parameters: RuleParameters,
  ) {
    const changes = activities.filter(({ type }) => type === "change");
    this.onward = new Map(activities.filter(isOnRun).map((activity) => [activity.tail, activity]));
    this.changesFrom = groupBy(changes, (change) => change.tail);
    this.changesTo = groupBy(changes, (change) => change.head);
  }

  /** Whether a departure of the current plan waits until `ready`. A connection that was given up stays so. */
  waits(change: ExpandedActivity, ready: number, plan: Timetable): boolean {
    const { passengerRule, criticalRate } = this.parameters;
    if (!holds(change, plan)) return false;
    const rest = this.restOfTrip(change.head);
    if (ready - plan[change.head.index] > this.longestWait(rest, plan)) return false;
    return passengerRule === "none" || this.heldUp(rest) <= criticalRate * change.passengers;
  }

  /** Whether, of two trains that would run too close, the one planned second goes first. */
  swaps({ planned, swapped }: HeadwayPair, times: Timetable): boolean {
    if (this.parameters.headwayRule === "case_by_case") return times[planned.head.index] < times[planned.tail.index];
    const cost = ({ tail, head, lower }: ExpandedActivity): number =>
      (this.onward.get(head)?.passengers ?? 0) * (times[tail.index] + lower - times[head.index]);
    return cost(swapped) < cost(planned);
  }

  private restOfTrip(departure: ExpandedEvent): ExpandedActivity[] {
    const rest: ExpandedActivity[] = [];
    for (let next = this.onward.get(departure); next; next = this.onward.get(next.head)) rest.push(next);
    return rest;
  }

  private longestWait(rest: readonly ExpandedActivity[], plan: Timetable): number {
    const { waitingRule, fixedWait, slackDrives } = this.parameters;
    const slackOf = ({ tail, head, lower }: ExpandedActivity): number => plan[head.index] - plan[tail.index] - lower;
    switch (waitingRule) {
      case "none":
        return Infinity;
      case "RWT_fixed":
        return fixedWait;
      case "RWT_slack":
        // Drives and waits alternate.
        return sumOf(rest.slice(0, 2 * slackDrives - 1), slackOf);
      case "RWT_slack_minimal_change":
        return minOf(rest.entries(), ([k, { head }]) => {
          const kept = this.changesFrom.get(head)?.filter((change) => holds(change, plan)) ?? [];
          return sumOf(rest.slice(0, k + 1), slackOf) + minOf(kept, slackOf);
        });
    }
  }

  private heldUp(rest: readonly ExpandedActivity[]): number {
    const { passengerRule } = this.parameters;
    const onBoard = rest.at(0)?.passengers ?? 0;
    if (passengerRule === "passenger_nextdrive") return onBoard;
    const changesAt = passengerRule === "passenger_nextdrive_incoming" ? this.changesTo : this.changesFrom;
    return (
      onBoard +
      sumOf(
        rest.flatMap(({ head }) => changesAt.get(head) ?? []),
        (change) => change.passengers,
      )
    );
  }
}
