import { errors } from "../../core/errors";
import { Digraph } from "../../core/graph/digraph";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedEan, Timetable } from "../../core/model/ean";
import { bindsVehicle } from "../operated-ean";

/** Passes delays on along vehicles, and holds a connection if that delays its departure by at most `maxWait` seconds. */
export function propagate({ events, activities }: ExpandedEan, delays: SourceDelays, maxWait: number): Timetable {
  const graph = Digraph.of(events.length, activities);
  const order = graph.topologicalOrder();
  if (order.length < events.length) throw errors.invalidInput("The expanded activities form a cycle.");

  const time = new Int32Array(events.map((event) => event.time + (delays.events.get(event.id) ?? 0)));
  for (const event of order) {
    for (let i = graph.firstOut[event]; i < graph.firstOut[event + 1]; i++) {
      const activity = activities[graph.outArcs[i]];
      const { head } = activity;
      const ready =
        time[event] + activity.lower + (bindsVehicle(activity) ? (delays.activities.get(activity.id) ?? 0) : 0);
      if (activity.type !== "change" || ready <= head.time + maxWait)
        time[head.index] = Math.max(time[head.index], ready);
    }
  }
  return time;
}
