import type { Statistic } from "../../../core/io/statistic";
import type { ExpandedEan, PeriodicEvent } from "../../../core/model/ean";
import { sameTrips, type Trip } from "../../../core/model/vehicle-schedule";
import { tripsOf } from "../trips/trips";

export function evaluateTrips(
  trips: readonly Trip[],
  ean: ExpandedEan,
  periodicEvents: readonly PeriodicEvent[],
): Statistic {
  const terminals = new Set(trips.flatMap((trip) => [trip.startStop, trip.endStop])).size;
  return {
    ro_trips_feasible: sameTrips(trips, tripsOf(ean, periodicEvents)),
    ro_prop_trips: trips.length,
    ro_prop_stations_at_begin_or_end: terminals,
    // The spelling of the manual.
    ro_prop_stops_at_begin_or_end: terminals,
  };
}
