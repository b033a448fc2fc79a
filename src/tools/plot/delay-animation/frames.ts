import { maxOf, range } from "../../../core/collections";
import { RED } from "../graphics/colours";
import { hoursAndMinutes } from "../graphics/text";
import { delayMap } from "../network/delay-map";
import { NetworkMap } from "../network/network-map";
import { type PlacedPtn, stopGraph } from "../network/placed-ptn";
import type { Arrival } from "../plan/arrivals";
import type { Picture } from "../write-picture";

export interface AnimationOptions {
  /** The window, in seconds after midnight. */
  readonly start: number;
  readonly end: number;
  readonly steps: number;
  readonly byPassengers: boolean;
  readonly factor: number;
}

/** Frames are watched as a whole, without zooming. */
const SCREEN = { width: 1040, height: 700 };

/** By step and stop index: the minutes by which the arrivals of that step are late. */
function delaysByStep(
  { ptn }: PlacedPtn,
  arrivals: readonly Arrival[],
  { start, end, steps, byPassengers }: AnimationOptions,
): number[][] {
  const delays = range(steps).map(() => ptn.stops.map(() => 0));
  for (const { stop, time, delay, alighting } of arrivals.filter(({ time }) => start <= time && time <= end)) {
    const step = Math.min(steps - 1, Math.floor((steps * (time - start)) / (end - start)));
    delays[step][ptn.stopById.get(stop).index] += (byPassengers ? alighting : 1) * (delay / 60);
  }
  return delays;
}

export function delayFrames(
  placed: PlacedPtn,
  arrivals: readonly Arrival[],
  options: AnimationOptions,
): Required<Picture>[] {
  const { start, end, steps, byPassengers, factor } = options;
  const delays = delaysByStep(placed, arrivals, options);
  const peaks = placed.ptn.stops.map(({ index }) => maxOf(delays, (step) => step[index]));
  const scale = {
    largest: maxOf(peaks, (peak) => peak),
    radius: 22,
    unit: byPassengers ? "passenger minutes" : "minutes",
  };
  const clock = (step: number): string => hoursAndMinutes(start + (step * (end - start)) / steps);
  return delays.map((own, step) => ({
    figure: {
      title: `${placed.title}: delays`,
      subtitle: `Arrivals from ${clock(step)} to ${clock(step + 1)}`,
      ...delayMap(new NetworkMap(placed, steps > 1 ? SCREEN : undefined), own, scale, peaks),
    },
    graph: stopGraph(placed, factor, undefined, ({ index }) =>
      own[index] > 0 ? { color: RED, penwidth: 1 + (9 * own[index]) / scale.largest, xlabel: own[index] } : {},
    ),
  }));
}
