import { errors } from "../../../core/errors";
import { JavaRandom } from "../../../core/java-random";
import type { SourceDelays } from "../../../core/model/delays";
import type { ExpandedActivity, ExpandedEan, ExpandedEvent } from "../../../core/model/ean";

export interface DelayParameters {
  readonly seed: number;
  readonly earliest: number;
  readonly latest: number;
  readonly onEvents: boolean;
  readonly onDrives: boolean;
  /** A number, or a percentage of the candidates. */
  readonly count: number;
  readonly countIsAbsolute: boolean;
  /** Seconds or, for drives, percentages of the lower bound. */
  readonly minDelay: number;
  readonly maxDelay: number;
  readonly delayIsAbsolute: boolean;
}

export function isInWindow({ time }: ExpandedEvent, { earliest, latest }: DelayParameters): boolean {
  return time >= earliest && time <= latest;
}

export function drivesInWindow({ activities }: ExpandedEan, parameters: DelayParameters): ExpandedActivity[] {
  return activities.filter(
    ({ type, tail, head }) => type === "drive" && isInWindow(tail, parameters) && isInWindow(head, parameters),
  );
}

export function countAmong(candidates: number, { count, countIsAbsolute }: DelayParameters): number {
  return countIsAbsolute ? count : Math.floor((candidates * count) / 100);
}

/** In seconds. Given the duration of a drive, it may be a percentage of that. */
export function drawDelay(
  random: JavaRandom,
  { minDelay, maxDelay, delayIsAbsolute }: DelayParameters,
  duration?: number,
): number {
  if (delayIsAbsolute || duration === undefined) return minDelay + random.below(maxDelay - minDelay + 1);
  return Math.floor((duration * (minDelay + (maxDelay - minDelay) * random.uniform())) / 100);
}

/**
 * Delays randomly chosen events and drives within a window. A seed gives the delays that it gives in LinTim. Seconds add
 * to an old delay, and a percentage replaces it.
 */
export function uniformDelays(ean: ExpandedEan, parameters: DelayParameters, old?: SourceDelays): SourceDelays {
  const [events, activities] = [new Map(old?.events), new Map(old?.activities)];
  if (parameters.onEvents) {
    const candidates = ean.events.filter((event) => isInWindow(event, parameters));
    forSome(candidates, parameters, ({ id }, random) =>
      events.set(id, (events.get(id) ?? 0) + drawDelay(random, parameters)),
    );
  }
  if (parameters.onDrives) {
    forSome(drivesInWindow(ean, parameters), parameters, ({ id, lower }, random) => {
      const before = parameters.delayIsAbsolute ? (activities.get(id) ?? 0) : 0;
      activities.set(id, before + drawDelay(random, parameters, lower));
    });
  }
  return { events, activities };
}

function forSome<Item>(
  candidates: readonly Item[],
  parameters: DelayParameters,
  delay: (item: Item, random: JavaRandom) => void,
): void {
  const wanted = countAmong(candidates.length, parameters);
  if (wanted > candidates.length) {
    throw errors
      .infeasibleSetting("uniform_distribution", "delays_count", parameters.count)
      .explained(`The window holds only ${candidates.length} candidates.`);
  }
  const random = new JavaRandom(parameters.seed);
  for (const index of inHashOrder(random.distinctBelow(candidates.length, wanted))) delay(candidates[index], random);
}

/** The order of a Java hash set, in which LinTim hands out the amounts. */
function inHashOrder(indices: number[]): number[] {
  let buckets = 1;
  while (indices.length > 0.75 * buckets) buckets *= 2;
  const bucketOf = (index: number): number => (index ^ (index >>> 16)) % buckets;
  return indices.sort((a, b) => bucketOf(a) - bucketOf(b));
}
