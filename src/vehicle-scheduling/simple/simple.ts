import { groupBy } from "../../core/collections";
import { legsServing, type Tour, type Trip, type VehicleSchedule } from "../../core/model/vehicle-schedule";

/** Each vehicle stays on one line, and always takes the next trip that starts where it stands. */
export function linePureSchedule(trips: readonly Trip[], turnover: number): VehicleSchedule {
  const byStart = trips.toSorted((a, b) => a.startTime - b.startTime);
  const departures = groupBy(byStart, (trip) => `${trip.line} ${trip.startStop}`);
  const unserved = new Set(byStart);
  const successorOf = ({ line, endStop, endTime }: Trip): Trip | undefined =>
    departures.get(`${line} ${endStop}`)?.find((trip) => trip.startTime >= endTime + turnover && unserved.has(trip));

  const tours: Tour[] = [];
  for (const first of unserved) {
    const chain: Trip[] = [];
    for (let trip: Trip | undefined = first; trip; trip = successorOf(trip)) {
      chain.push(trip);
      unserved.delete(trip);
    }
    tours.push({ circulation: 1, vehicle: tours.length + 1, legs: legsServing(chain) });
  }
  return tours;
}
