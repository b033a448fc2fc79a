import { Dijkstra } from "../../core/graph/dijkstra";
import { PassengerNetwork } from "../../core/graph/passenger-network";
import { durationOf, type PeriodicEan, type Timetable } from "../../core/model/ean";
import type { OdMatrix } from "../../core/model/od";

export interface TravelTime {
  /** Summed over the passengers who have a connection. */
  readonly total: number;
  readonly passengers: number;
  /** Passengers without a connection. */
  readonly stranded: number;
}

/** The time that passengers need on their shortest paths, counting each change as `changePenalty` longer. */
export function travelTime(
  ean: PeriodicEan,
  timetable: Timetable,
  period: number,
  od: OdMatrix,
  changePenalty: number,
): TravelTime {
  const network = new PassengerNetwork(ean);
  const costs = network.costs(
    (activity) => durationOf(activity, timetable, period) + (activity.type === "change" ? changePenalty : 0),
  );
  const paths = new Dijkstra(network.graph, costs);
  const result = { total: 0, passengers: 0, stranded: 0 };
  for (const [origin, pairs] of od.byOrigin) {
    paths.from(network.sources.get(origin) ?? []);
    for (const { destination, passengers } of pairs) {
      const sink = network.sinks.get(destination);
      if (sink === undefined || paths.distance[sink] === Infinity) result.stranded += passengers;
      else {
        result.total += passengers * paths.distance[sink];
        result.passengers += passengers;
      }
    }
  }
  return result;
}
