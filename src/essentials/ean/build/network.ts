import { groupBy } from "../../../core/collections";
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

export interface EanParameters {
  readonly period: number;
  readonly waiting: Bounds;
  readonly change: Bounds;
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

class EanBuilder {
  readonly events: PeriodicEvent[] = [];
  readonly activities: PeriodicActivity[] = [];
  readonly places: EventPlace[] = [];

  constructor(private readonly parameters: EanParameters) {}

  addDirectedLine(line: ConceptLine, { edges, stops }: Route, direction: Direction): void {
    const { events, parameters } = this;
    const gaps = syncGaps(parameters.period, line.frequency);
    for (let repetition = 1; repetition <= line.frequency; repetition++) {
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
        if (k > 0) this.addActivity("wait", events[departure.index - 1], departure, parameters.waiting);
        this.addActivity("drive", departure, arrival, edge);
      });
    }
  }

  addChanges(): void {
    const departuresAt = groupBy(
      this.events.filter((event) => event.type === "departure"),
      (event) => event.stop,
    );
    for (const arrival of this.events.filter((event) => event.type === "arrival")) {
      for (const departure of departuresAt.get(arrival.stop) ?? []) {
        const sameService = arrival.line === departure.line && arrival.direction === departure.direction;
        const turnsBack = this.places[arrival.index].neighbour === this.places[departure.index].neighbour;
        if (!sameService && !turnsBack) this.addActivity("change", arrival, departure, this.parameters.change);
      }
    }
  }

  private addActivity(type: ActivityType, tail: PeriodicEvent, head: PeriodicEvent, { lower, upper }: Bounds): void {
    this.activities.push({ id: this.activities.length + 1, type, tail, head, lower, upper, passengers: 0 });
  }
}
