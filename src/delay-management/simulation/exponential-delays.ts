import { JavaRandom } from "../../core/java-random";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedEan } from "../../core/model/ean";

/** Delays each drive with some probability, by exponentially distributed seconds. */
export function exponentialDelays(ean: ExpandedEan, probability: number, mean: number, seed: number): SourceDelays {
  const random = new JavaRandom(seed);
  const delayed = ean.activities.filter(({ type }) => type === "drive" && random.uniform() < probability);
  const seconds = (): number => Math.floor(-mean * Math.log1p(-random.uniform()));
  return { events: new Map(), activities: new Map(delayed.map(({ id }) => [id, seconds()])) };
}
