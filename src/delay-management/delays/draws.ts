// What the generators share: what may be delayed, how many, and by how much.
import type { JavaRandom } from "../../core/java-random";
import type { ExpandedActivity, ExpandedEan, ExpandedEvent } from "../../core/model/ean";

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
