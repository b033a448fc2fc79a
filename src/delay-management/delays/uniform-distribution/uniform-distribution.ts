import { errors } from "../../../core/errors";
import { JavaRandom } from "../../../core/java-random";
import type { SourceDelays } from "../../../core/model/delays";
import type { ExpandedEan } from "../../../core/model/ean";
import { countAmong, type DelayParameters, drawDelay, drivesInWindow, isInWindow } from "../draws";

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
