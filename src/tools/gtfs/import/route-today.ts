import { mod } from "../../../core/arithmetic";
import { groupBy } from "../../../core/collections";
import { Digraph } from "../../../core/graph/digraph";
import { Dijkstra } from "../../../core/graph/dijkstra";
import { isOnRun } from "../../../core/model/ean";
import type { OdMatrix } from "../../../core/model/od";
import type { Baseline } from "./baseline";

/**
 * Sends each OD pair along its best connection in today's timetable, and sets the passengers of the baseline. Changes
 * that it lacks are added. Returns the passengers without any connection.
 *
 * A busy station has changes by the ten thousand. The search needs none of them: it has a platform vertex before each
 * departure, and passengers wait from one such vertex to the next, round the clock.
 */
export function routeToday(baseline: Baseline, od: OdMatrix, changePenalty: number): number {
  const { events, timetable } = baseline;
  const { period, minimalChange } = baseline.parameters;
  const rides = baseline.activities.filter(isOnRun);
  const [tails, heads, costs]: number[][] = [[], [], []];
  const addArc = (tail: number, head: number, cost: number): void => {
    tails.push(tail);
    heads.push(head);
    costs.push(cost);
  };
  for (const { tail, head, lower } of rides) addArc(tail.index, head.index, lower);

  let vertexCount = events.length;
  const departuresAt = new Map<number, number[]>();
  const exitAt = new Map<number, number>();
  for (const [stop, here] of groupBy(events, (event) => event.stop)) {
    const [arrivals, departures] = ["arrival", "departure"].map((type) =>
      here.filter((event) => event.type === type).map((event) => event.index),
    );
    departures.sort((a, b) => timetable[a] - timetable[b]);
    const [exit, platform] = [vertexCount, vertexCount + 1];
    vertexCount += 1 + departures.length;
    departuresAt.set(stop, departures);
    exitAt.set(stop, exit);
    departures.forEach((departure, k) => {
      const next = (k + 1) % departures.length;
      addArc(platform + k, departure, 0);
      addArc(platform + k, platform + next, mod(timetable[departures[next]] - timetable[departure], period));
    });
    for (const arrival of arrivals) {
      addArc(arrival, exit, 0);
      if (departures.length === 0) continue;
      const ready = mod(timetable[arrival] + minimalChange, period);
      const next = Math.max(
        0,
        departures.findIndex((departure) => timetable[departure] >= ready),
      );
      addArc(
        arrival,
        platform + next,
        minimalChange + mod(timetable[departures[next]] - ready, period) + changePenalty,
      );
    }
  }

  const paths = new Dijkstra(new Digraph(vertexCount, tails, heads), Float64Array.from(costs));
  const { predecessor, distance, graph } = paths;
  const flow = new Float64Array(rides.length);
  let stranded = 0;
  for (const [origin, pairs] of od.byOrigin) {
    paths.from(departuresAt.get(origin) ?? []);
    for (const { destination, passengers } of pairs) {
      const exit = exitAt.get(destination);
      if (exit === undefined || distance[exit] === Infinity) {
        stranded += passengers;
        continue;
      }
      let later = graph.tail[predecessor[exit]];
      events[later].passengers += passengers;
      for (let arc = predecessor[later]; arc >= 0; arc = predecessor[graph.tail[arc]]) {
        const earlier = graph.tail[arc];
        if (earlier >= events.length) continue;
        if (arc < rides.length) flow[arc] += passengers;
        else baseline.change(events[earlier], events[later]).passengers += passengers;
        later = earlier;
      }
    }
  }
  rides.forEach((ride, arc) => (ride.passengers = flow[arc]));
  return stranded;
}
