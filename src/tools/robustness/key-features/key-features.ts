import { groupBy, sumOf } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { formatClock } from "../../../core/io/clock";
import { fullPrecision } from "../../../core/io/numbers";
import type { ExpandedActivity, ExpandedEvent } from "../../../core/model/ean";
import { operated } from "../../../core/model/line";
import type { Ptn } from "../../../core/model/ptn";
import { lastArrivals, passengersOf, type Plan, slackAt, travelTime } from "../plan";

export interface FeatureParameters {
  /** The closed window, in seconds. An activity lies in it if its tail does. */
  readonly start: number;
  readonly end: number;
  readonly capacity: number;
  readonly changePenalty: number;
  /** The lengths of the histograms. */
  readonly travelTimeClasses: number;
  readonly changeClasses: number;
  readonly turnaroundClasses: number;
}

/** Whole percentages from 0 to 100. */
const OCCUPANCY_CLASSES = 101;

/** Sums the weights by whole value. Larger values fall into the last class. */
function histogram(classes: number, entries: readonly (readonly [value: number, weight: number])[]): number[] {
  const sums = new Array<number>(classes).fill(0);
  for (const [value, weight] of entries) sums[Math.min(Math.floor(value), classes - 1)] += weight;
  return sums;
}

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);
const shares = (parts: readonly number[], whole: number): number[] => parts.map((part) => ratio(part, whole));

/** The vector that describes a plan to a machine-learned oracle. Its layout is LinTim's, so trained networks fit. */
export function keyFeatures(plan: Plan, ptn: Ptn, parameters: FeatureParameters): number[] {
  const { service, times, routing } = plan;
  const { start, end, capacity, changePenalty } = parameters;
  const inWindow = ({ index }: ExpandedEvent): boolean => times[index] >= start && times[index] <= end;
  const [drives, waits, changes] = ["drive", "wait", "change"].map((wanted) =>
    routing.activities.filter(({ type, tail }) => type === wanted && inWindow(tail)),
  );
  if (drives.length === 0) {
    throw errors
      .invalidInput(`No drive begins between ${formatClock(start)} and ${formatClock(end)}.`)
      .explained("Set rob_routing_start_time and rob_routing_end_time within the rollout.");
  }
  const byStop = <T>(items: readonly T[], stopOf: (item: T) => number): T[][] => {
    const groups = groupBy(items, stopOf);
    return ptn.stops.map((stop) => groups.get(stop.id) ?? []);
  };
  const [waitsAt, changesAt] = [waits, changes].map((activities) => byStop(activities, ({ tail }) => tail.stop));
  const slack = (activity: ExpandedActivity): number => slackAt(activity, times);
  const meanSlack = (activities: readonly ExpandedActivity[]): number =>
    ratio(sumOf(activities, slack), activities.length);
  const riders = (activities: readonly ExpandedActivity[]): number => sumOf(activities, (link) => link.passengers);
  const lines = operated(service.concept);
  const frequencyAt = ptn.stops.map(() => 0);
  for (const line of lines) for (const stop of new Set(line.stops)) frequencyAt[stop.index] += line.frequency;

  const occupancies = drives.map((drive) => [(100 * drive.passengers) / capacity, 1] as const);
  const minutes = routing.groups.map(
    (group) => [travelTime(group, times, changePenalty) / 60, group.passengers] as const,
  );
  const changeCounts = routing.groups.map((group) => [group.changes, group.passengers] as const);
  const eventCounts = byStop(service.events, (event) => event.stop).map((events) => events.length);
  const layovers = plan.turnarounds.filter(({ tail }) => inWindow(tail)).map((turn) => [slack(turn) / 60, 1] as const);
  const retiring = lastArrivals(plan).filter(inWindow).length;
  return [
    ...shares(histogram(OCCUPANCY_CLASSES, occupancies), drives.length),
    ...shares(histogram(parameters.travelTimeClasses, minutes), passengersOf(routing)),
    ...shares(histogram(parameters.changeClasses, changeCounts), passengersOf(routing)),
    ...waitsAt.map(meanSlack),
    ...changesAt.map(meanSlack),
    ...shares(changesAt.map(riders), riders(changes)),
    ...shares(frequencyAt, lines.length),
    ...shares(eventCounts, service.events.length),
    ...histogram(parameters.turnaroundClasses, [...layovers, [Infinity, retiring]]),
  ];
}

export function tensorLine(values: readonly number[]): string {
  return `${values.map(fullPrecision).join("; ")}\n`;
}
