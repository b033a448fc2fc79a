import { JavaRandom } from "../../../core/java-random";
import type { SourceDelays } from "../../../core/model/delays";
import type { ExpandedEan, ExpandedEvent } from "../../../core/model/ean";
import { type DelayParameters, drawDelay } from "../draws";

/** Delays every event or drive strictly inside the window that has no delay yet, by some seconds. */
export function backgroundNoise(ean: ExpandedEan, parameters: DelayParameters, old?: SourceDelays): SourceDelays {
  const random = new JavaRandom(parameters.seed);
  const isInside = ({ time }: ExpandedEvent): boolean => time > parameters.earliest && time < parameters.latest;
  const filled = (
    before: ReadonlyMap<number, number> | undefined,
    items: readonly { id: number }[],
  ): Map<number, number> => {
    const delays = new Map(before);
    for (const { id } of items) if (!delays.get(id)) delays.set(id, drawDelay(random, parameters));
    return delays;
  };
  const drives = ean.activities.filter(({ type, tail, head }) => type === "drive" && isInside(tail) && isInside(head));
  return {
    events: filled(old?.events, parameters.onEvents ? ean.events.filter(isInside) : []),
    activities: filled(old?.activities, parameters.onDrives ? drives : []),
  };
}
