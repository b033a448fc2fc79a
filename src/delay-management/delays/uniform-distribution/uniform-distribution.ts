import { errors } from "../../../core/errors";
import { JavaRandom } from "../../../core/java-random";
import type { SourceDelays } from "../../../core/model/delays";
import type { ExpandedEan, ExpandedEvent } from "../../../core/model/ean";

export interface UniformDelayParameters {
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

/** Delays randomly chosen events and drives within a window. A seed gives the delays that it gives in LinTim. */
export function uniformDelays(ean: ExpandedEan, parameters: UniformDelayParameters): SourceDelays {
  const { minDelay, maxDelay } = parameters;
  const inWindow = ({ time }: ExpandedEvent): boolean => time >= parameters.earliest && time <= parameters.latest;
  const seconds = (random: JavaRandom): number => minDelay + random.below(maxDelay - minDelay + 1);
  const drives = ean.activities.filter(({ type, tail, head }) => type === "drive" && inWindow(tail) && inWindow(head));
  return {
    events: parameters.onEvents ? delaySome(ean.events.filter(inWindow), parameters, seconds) : new Map(),
    activities: parameters.onDrives
      ? delaySome(drives, parameters, (random, drive) => {
          if (parameters.delayIsAbsolute) return seconds(random);
          return Math.floor((drive.lower * (minDelay + (maxDelay - minDelay) * random.uniform())) / 100);
        })
      : new Map(),
  };
}

function delaySome<Item extends { id: number }>(
  candidates: readonly Item[],
  { seed, count, countIsAbsolute }: UniformDelayParameters,
  amount: (random: JavaRandom, item: Item) => number,
): Map<number, number> {
  const wanted = countIsAbsolute ? count : Math.floor((candidates.length * count) / 100);
  if (wanted > candidates.length) {
    throw errors
      .infeasibleSetting("uniform_distribution", "delays_count", count)
      .explained(`The window holds only ${candidates.length} candidates.`);
  }
  const random = new JavaRandom(seed);
  const drawn = new Set<number>();
  while (drawn.size < wanted) drawn.add(random.below(candidates.length));
  return new Map(inHashOrder([...drawn]).map((index) => [candidates[index].id, amount(random, candidates[index])]));
}

/** The order of a Java hash set, in which LinTim hands out the amounts. */
function inHashOrder(indices: number[]): number[] {
  let buckets = 1;
  while (indices.length > 0.75 * buckets) buckets *= 2;
  const bucketOf = (index: number): number => (index ^ (index >>> 16)) % buckets;
  return indices.sort((a, b) => bucketOf(a) - bucketOf(b));
}
