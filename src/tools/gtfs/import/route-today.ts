import { isOnRun } from "../../../core/model/ean";
import type { OdMatrix } from "../../../core/model/od";
import type { Baseline } from "./baseline";
import { Connections, START, STAYED_ON } from "./connections";

/**
 * Sends each OD pair along its best connection in today's timetable, and sets the passengers of the baseline. Changes
 * that it lacks are added. Returns the passengers without any connection.
 */
export function routeToday(baseline: Baseline, od: OdMatrix, changePenalty: number): number {
  const { events } = baseline;
  const connections = new Connections(baseline, changePenalty);
  const { previous } = connections;
  const riding = new Float64Array(events.length);
  let stranded = 0;
  for (const [origin, pairs] of od.byOrigin) {
    connections.from(origin);
    for (const { destination, passengers } of pairs) {
      let event = connections.arrivalAt(destination);
      if (event === undefined) {
        stranded += passengers;
        continue;
      }
      events[event].passengers += passengers;
      while (previous[event] !== START) {
        if (previous[event] === STAYED_ON) riding[event--] += passengers;
        else {
          baseline.change(events[previous[event]], events[event]).passengers += passengers;
          event = previous[event];
        }
      }
    }
  }
  for (const activity of baseline.activities) if (isOnRun(activity)) activity.passengers = riding[activity.head.index];
  return stranded;
}
