import { IdIndex } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { type ExpandedEan, type ExpandedEvent, type PeriodicEvent, runsOf } from "../../../core/model/ean";
import type { Trip } from "../../../core/model/vehicle-schedule";

/** One trip for each chain of drives and waits. */
export function tripsOf(ean: ExpandedEan, periodicEvents: readonly PeriodicEvent[]): Trip[] {
  const byId = new IdIndex("Periodic event", periodicEvents);
  const periodic = ({ id, periodicId }: ExpandedEvent): PeriodicEvent => {
    const event = byId.find(periodicId);
    if (!event) throw errors.missingPeriodicEvent(periodicId, id).explained("Run `make ro-rollout` again.");
    return event;
  };
  return runsOf(ean).map(({ events }) => {
    const [start, end] = [events[0], events[events.length - 1]];
    return {
      startEvent: start.id,
      periodicStartEvent: start.periodicId,
      startStop: periodic(start).stop,
      startTime: start.time,
      endEvent: end.id,
      periodicEndEvent: end.periodicId,
      endStop: periodic(end).stop,
      endTime: end.time,
      line: periodic(start).line,
    };
  });
}
