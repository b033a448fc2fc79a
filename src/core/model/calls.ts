import { range } from "../collections";

/** A vehicle's stay at a stop. At the two ends of a run, one event stands for both. */
export interface Call<Event> {
  readonly arrival: Event;
  readonly departure: Event;
}

/** The calls of a whole run, whose events alternate from its first departure to its last arrival. */
export function callsOf<Event>(events: readonly Event[]): Call<Event>[] {
  return range(Math.floor(events.length / 2) + 1).map((k) => ({
    arrival: events[Math.max(0, 2 * k - 1)],
    departure: events[Math.min(events.length - 1, 2 * k)],
  }));
}
