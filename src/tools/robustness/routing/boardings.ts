import type { ExpandedEvent } from "../../../core/model/ean";
import type { OdMatrix, OdPair } from "../../../core/model/od";
import { eventsByStop, type Schedule } from "../plan";
import type { RoutingParameters } from "./parameters";

/** The passengers of one origin who find the same next departure. */
export interface Boarding {
  readonly time: number;
  /** Missing if the last one has left. */
  readonly departure?: ExpandedEvent;
  readonly pairs: readonly OdPair[];
}

/** A pair's first passenger comes at the start, and the others evenly at its hourly rate. */
export function boardingsOf(schedule: Schedule, od: OdMatrix, { start, end }: RoutingParameters): Boarding[] {
  const { times } = schedule;
  const come = ({ passengers }: OdPair, time: number): number =>
    time < start ? 0 : Math.floor(1 + (passengers * (Math.min(time, end - 1) - start)) / 3600);
  const departures = eventsByStop(schedule, "departure");
  const boardings: Boarding[] = [];
  for (const [origin, unordered] of [...od.byOrigin].sort(([a], [b]) => a - b)) {
    const demand = unordered.toSorted((a, b) => a.destination - b.destination);
    let before = -Infinity;
    for (const departure of [...(departures.get(origin) ?? []), undefined]) {
      const time = departure ? times[departure.index] : Math.max(before, end);
      const pairs = demand
        .map((pair) => ({ ...pair, passengers: come(pair, time) - come(pair, before) }))
        .filter((pair) => pair.passengers > 0);
      if (pairs.length > 0) boardings.push({ time, departure, pairs });
      before = time;
    }
  }
  return boardings.sort((a, b) => a.time - b.time);
}
