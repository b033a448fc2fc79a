import { groupBy, sumOf } from "../../../core/collections";
import type { Bounds } from "../../../core/config/time-model";
import type {
  ActivityType,
  Direction,
  EventType,
  PeriodicActivity,
  PeriodicEan,
  PeriodicEvent,
} from "../../../core/model/ean";
import { type ConceptLine, directionsOf, operated, type Route } from "../../../core/model/line";
import type { Edge, Ptn, Stop } from "../../../core/model/ptn";

/** Where a stop departs from the default bounds. */
export interface StopRules {
  readonly waiting?: Bounds;
  readonly change?: Bounds;
  readonly forbidsChanges?: boolean;
}

export interface EanParameters {
  readonly period: number;
  readonly waiting: Bounds;
  readonly change: Bounds;
  /** Whether one run stands for all runs of a directed line. */
  readonly frequencyAsAttribute?: boolean;
  /** By stop id. */
  readonly stopRules?: ReadonlyMap<number, StopRules>;
}

/** Where an event lies in the line concept. */
export interface EventPlace {
  readonly line: ConceptLine;
  /** The edge that the vehicle enters or leaves with this event, and the stop at its other end. */
  readonly edge: Edge;
  readonly neighbour: Stop;
}

export interface BuiltEan extends PeriodicEan {
  /** By event index. */
  readonly places: readonly EventPlace[];
}

/** The gaps between the runs of a line, as even as whole time units allow. */
export function syncGaps(period: number, frequency: number): number[] {
  // The rounding errors of this running sum decide where the longer gaps fall, and LinTim's files show them.
  let credit = 0;
  return Array.from({ length: frequency - 1 }, () => {
    credit += (period % frequency) / frequency;
    const extra = credit >= 1 ? 1 : 0;
    credit -= extra;
    return Math.floor(period / frequency) + extra;
  });
}

/** The EAN of a line concept, without passengers. Events and activities come in LinTim's order. */
export function buildEan(ptn: Ptn, concept: readonly ConceptLine[], parameters: EanParameters): BuiltEan {
  const builder = new EanBuilder(parameters);
  for (const line of operated(concept)) {
    directionsOf(line, ptn).forEach((route, k) => builder.addDirectedLine(line, route, k === 0 ? ">" : "<"));
  }
  builder.addChanges();
  return { events: builder.events, activities: builder.activities, places: builder.places };
}

/** An upper bound on the activities without headways, found without building them. */
export function activityBound(ptn: Ptn, concept: readonly ConceptLine[], parameters: EanParameters): number {
  const calls = ptn.stops.map(() => 0);
  for (const line of operated(concept)) {
    const runs = (ptn.directed ? 1 : 2) * (parameters.frequencyAsAttribute ? 1 : line.frequency);
    for (const stop of line.stops) calls[stop.index] += runs;
  }
  return sumOf(calls, (count) => count * (count + 3));
}

export function onSameDirectedLine(a: PeriodicEvent, b: PeriodicEvent): boolean {
  return a.line === b.line && a.direction === b.direction;
}

/** The events of one type by stop id. */
export function eventsByStop(events: readonly PeriodicEvent[], type: EventType): Map<number, PeriodicEvent[]> {
  return groupBy(
    events.filter((event) => event.type === type),
    (event) => event.stop,
  );
}

/**
 * Visits the changes within a stop that are worth making: to another directed line, and not straight back.
 * @param neighbours by event index, the stop that the vehicle comes from or goes to
 */
export function forEachChange(
  events: readonly PeriodicEvent[],
  neighbours: readonly number[],
  visit: (arrival: PeriodicEvent, departure: PeriodicEvent) => void,
): void {
  const departuresAt = eventsByStop(events, "departure");
  for (const arrival of events.filter((event) => event.type === "arrival")) {
    for (const departure of departuresAt.get(arrival.stop) ?? []) {
      const turnsBack = neighbours[arrival.index] === neighbours[departure.index];
      if (!turnsBack && !onSameDirectedLine(arrival, departure)) visit(arrival, departure);
    }
  }
}

class EanBuilder {
  readonly events: PeriodicEvent[] = [];
  readonly activities: PeriodicActivity[] = [];
  readonly places: EventPlace[] = [];

  constructor(private readonly parameters: EanParameters) {}

  addDirectedLine(line: ConceptLine, { edges, stops }: Route, direction: Direction): void {
    const { events, parameters } = this;
    const gaps = syncGaps(parameters.period, line.frequency);
    const runs = parameters.frequencyAsAttribute ? 1 : line.frequency;
    for (let repetition = 1; repetition <= runs; repetition++) {
      edges.forEach((edge, k) => {
        const addEvent = (type: EventType, stop: Stop, neighbour: Stop): PeriodicEvent => {
          const index = this.places.push({ line, edge, neighbour }) - 1;
          events.push({
            id: index + 1,
            index,
            type,
            stop: stop.id,
            line: line.id,
            passengers: 0,
            direction,
            repetition,
          });
          return events[index];
        };
        const departure = addEvent("departure", stops[k], stops[k + 1]);
        const arrival = addEvent("arrival", stops[k + 1], stops[k]);
        if (repetition > 1) {
          const gap = gaps[repetition - 2];
          this.addActivity("sync", events[departure.index - 2 * edges.length], departure, { lower: gap, upper: gap });
        }
        const waiting = parameters.stopRules?.get(departure.stop)?.waiting ?? parameters.waiting;
        if (k > 0) this.addActivity("wait", events[departure.index - 1], departure, waiting);
        this.addActivity("drive", departure, arrival, edge);
      });
    }
  }

  addChanges(): void {
    const { change, stopRules } = this.parameters;
    const neighbours = this.places.map((place) => place.neighbour.id);
    forEachChange(this.events, neighbours, (arrival, departure) => {
      const rules = stopRules?.get(arrival.stop);
      if (!rules?.forbidsChanges) this.addActivity("change", arrival, departure, rules?.change ?? change);
    });
  }

  private addActivity(type: ActivityType, tail: PeriodicEvent, head: PeriodicEvent, { lower, upper }: Bounds): void {
    this.activities.push({ id: this.activities.length + 1, type, tail, head, lower, upper, passengers: 0 });
  }
}
