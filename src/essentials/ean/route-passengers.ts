import { errors } from "../../core/errors";
import { Dijkstra } from "../../core/graph/dijkstra";
import { FibonacciHeap } from "../../core/graph/fibonacci-heap";
import { PassengerNetwork } from "../../core/graph/passenger-network";
import type { PeriodicActivity, PeriodicEan } from "../../core/model/ean";
import type { OdMatrix } from "../../core/model/od";

const NEGLIGIBLE_DEMAND = 1e-12;

/**
 * Sends each OD pair along one shortest path and sets the passengers of all events and activities. Ties fall as in
 * LinTim. Returns the passengers left out because no line serves their origin or destination.
 */
export function routePassengers(ean: PeriodicEan, od: OdMatrix, cost: (activity: PeriodicActivity) => number): number {
  const network = new PassengerNetwork(ean);
  const { graph } = network;
  const paths = new Dijkstra(graph, network.costs(cost), new FibonacciHeap(graph.vertexCount));
  const flow = new Float64Array(graph.arcCount);
  const arriving = new Float64Array(graph.vertexCount);
  let unserved = 0;
  for (const [origin, pairs] of od.byOrigin) {
    const source = network.sources.get(origin);
    if (source !== undefined) paths.from(source);
    pairs.forEach(({ destination, passengers }) => {
      const sink = network.sinks.get(destination);
      if (passengers < NEGLIGIBLE_DEMAND) return;
      if (source === undefined || sink === undefined) unserved += passengers;
      else if (paths.distance[sink] < Infinity) arriving[sink] = passengers;
      else throw errors.notConnected(origin, destination).explained("The lines offer this demand no connection.");
    });
    paths.load(arriving, flow);
  }

  for (const item of [...ean.events, ...ean.activities]) item.passengers = 0;
  flow.forEach((passengers, arc) => {
    if (arc < network.activities.length) network.activities[arc].passengers = passengers;
    else if (graph.tail[arc] < ean.events.length) ean.events[graph.tail[arc]].passengers = passengers;
  });
  return unserved;
}
