import type { DelayedRollout } from "./read-plan";
import { expandedRuns, type PeriodicTimetable } from "./runs";

/** A vehicle's arrival at a stop as it really happens. Stop and line are ids, times are seconds. */
export interface Arrival {
  readonly stop: number;
  readonly line: number;
  readonly time: number;
  readonly delay: number;
  /** The passengers whose journey ends with it. */
  readonly alighting: number;
}

export function arrivalsOf({ ean, disposition }: DelayedRollout, periodic: PeriodicTimetable): Arrival[] {
  const planned = expandedRuns(ean, periodic, (event) => event.time);
  return expandedRuns(ean, periodic, (event) => disposition[event.index]).flatMap(({ line, calls }, run) =>
    calls.slice(1).map(({ stop, arrival, alighting }, k) => ({
      stop,
      line,
      time: arrival,
      delay: arrival - planned[run].calls[k + 1].arrival,
      alighting,
    })),
  );
}
