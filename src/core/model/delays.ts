import type { ExpandedActivity, ExpandedEvent } from "./ean";

/** Source delays in seconds, by the id of the expanded event or activity. */
export interface SourceDelays {
  readonly events: ReadonlyMap<number, number>;
  readonly activities: ReadonlyMap<number, number>;
}

/** A journey through the expanded EAN. Between its changes, it stays on the vehicle. */
export interface PassengerPath {
  readonly passengers: number;
  readonly departure: ExpandedEvent;
  readonly arrival: ExpandedEvent;
  readonly changes: readonly ExpandedActivity[];
}
