import { groupBy, sumOf } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { Digraph } from "../../../core/graph/digraph";
import type { PassengerPath } from "../../../core/model/delays";
import {
  carriesPassengers,
  type ExpandedActivity,
  type ExpandedEan,
  type ExpandedEvent,
  type Timetable,
} from "../../../core/model/ean";

/** A departure time at an origin that is worth taking, with the first arrival that it reaches at the destination. */
export interface Journey {
  readonly time: number;
  readonly arrival: ExpandedEvent;
  /** The departures at that time which get there with the fewest changes, by descending id. */
  readonly departures: readonly ExpandedEvent[];
}

/** A label is the rank of an arrival times this, plus the changes on the way. */
const PER_RANK = 1024;

/** The changes of a path. */
type Way = readonly ExpandedActivity[];

/** The order of paths decides which get the odd passengers. LinTim lists the last to change first. */
const byLastChange = (a: Way, b: Way): number => b[b.length - 1].head.time - a[a.length - 1].head.time;

function arcsBackwards(graph: Digraph, isChange: Uint8Array): Int32Array {
  const order = graph.topologicalOrder();
  if (order.length < graph.vertexCount) throw errors.invalidInput("The expanded activities form a cycle.");
  const arcs = new Int32Array(3 * graph.arcCount);
  let k = 0;
  for (const tail of order.reverse()) {
    for (const arc of graph.arcsFrom(tail)) {
      arcs[k++] = tail;
      arcs[k++] = graph.head[arc];
      arcs[k++] = isChange[arc];
    }
  }
  return arcs;
}

/**
 * Finds the journeys to one destination at a time. One backward pass over the acyclic network labels each event with the
 * first arrival that it reaches there and the fewest changes to it, which serves all origins and departure times.
 */
export class JourneyPlanner {
  private readonly activities: readonly ExpandedActivity[];
  private readonly graph: Digraph;
  private readonly isChange: Uint8Array;
  /** Tail, head and `isChange` of each arc in turn, every arc after those that leave its head. */
  private readonly backwards: Int32Array;
  private readonly arrivalsAt: Map<number, ExpandedEvent[]>;
  /** By stop, the events of each departure time, latest time first. */
  private readonly departuresAt = new Map<number, ExpandedEvent[][]>();
  private readonly label: Float64Array;
  private readonly ways: (readonly Way[] | undefined)[];
  private arrivals: readonly ExpandedEvent[] = [];

  /** Changes that are too short at these times are not used. */
  constructor(
    { events, activities }: ExpandedEan,
    private readonly times: Timetable,
  ) {
    const usable = activities.filter(carriesPassengers).filter(({ type, tail, head, lower }) => {
      return type !== "change" || times[head.index] - times[tail.index] >= lower;
    });
    // Changes come first, so that paths are listed by where they leave the vehicle.
    this.activities = usable.sort((a, b) => Number(b.type === "change") - Number(a.type === "change"));
    this.graph = Digraph.of(events.length, this.activities);
    this.isChange = Uint8Array.from(this.activities, ({ type }) => Number(type === "change"));
    this.backwards = arcsBackwards(this.graph, this.isChange);
    this.label = new Float64Array(events.length);
    this.ways = events.map(() => undefined);

    const byTime = events.toSorted((a, b) => times[a.index] - times[b.index] || a.id - b.id);
    const atStops = (type: string): Map<number, ExpandedEvent[]> =>
      groupBy(
        byTime.filter((event) => event.type === type),
        (event) => event.stop,
      );
    this.arrivalsAt = atStops("arrival");
    for (const [stop, departures] of atStops("departure")) {
      this.departuresAt.set(stop, [...groupBy(departures.reverse(), (event) => times[event.index]).values()]);
    }
  }

  /** Sets the destination of the following queries. */
  towards(destination: number): void {
    const { label, backwards } = this;
    this.arrivals = this.arrivalsAt.get(destination) ?? [];
    label.fill(Infinity);
    this.ways.fill(undefined);
    this.arrivals.forEach((arrival, rank) => (label[arrival.index] = rank * PER_RANK));
    for (let k = 0; k < backwards.length; k += 3) {
      const onward = label[backwards[k + 1]] + backwards[k + 2];
      if (onward < label[backwards[k]]) label[backwards[k]] = onward;
    }
  }

  /** By ascending time, without those that a later departure overtakes. */
  journeysFrom(origin: number): Journey[] {
    const { label, times } = this;
    const journeys: Journey[] = [];
    let earliestArrival = Infinity;
    for (const simultaneous of this.departuresAt.get(origin) ?? []) {
      let best = Infinity;
      for (const event of simultaneous) best = Math.min(best, label[event.index]);
      if (best === Infinity) continue;
      const arrival = this.arrivals[Math.floor(best / PER_RANK)];
      if (times[arrival.index] > earliestArrival) continue;
      earliestArrival = times[arrival.index];
      const departures =
        simultaneous.length === 1 ? simultaneous : simultaneous.filter((event) => label[event.index] === best);
      journeys.push({ time: times[departures[0].index], arrival, departures });
    }
    return journeys.reverse();
  }

  /** Appends all paths of a journey, which share its passengers as evenly as whole numbers allow. */
  addPaths(paths: PassengerPath[], { departures, arrival }: Journey, passengers: number): void {
    let open = sumOf(departures, (departure) => this.waysFrom(departure.index).length);
    for (const departure of departures) {
      for (const changes of this.waysFrom(departure.index)) {
        const share = Math.ceil(passengers / open--);
        paths.push({ passengers: share, departure, arrival, changes });
        passengers -= share;
      }
    }
  }

  /** All ways that achieve an event's label. They are kept, since the paths from all origins share them. */
  private waysFrom(event: number): readonly Way[] {
    const known = this.ways[event];
    if (known) return known;
    const { label, isChange, activities } = this;
    const { firstOut, outArcs, head } = this.graph;
    if (this.arrivals[Math.floor(label[event] / PER_RANK)].index === event) return [[]];
    let ways: readonly Way[] = [];
    for (let i = firstOut[event]; i < firstOut[event + 1]; i++) {
      const arc = outArcs[i];
      if (label[head[arc]] + isChange[arc] !== label[event]) continue;
      let onward = this.waysFrom(head[arc]);
      if (isChange[arc]) onward = onward.map((way) => [activities[arc]].concat(way)).sort(byLastChange);
      ways = ways.length === 0 ? onward : ways.concat(onward);
    }
    return (this.ways[event] = ways);
  }
}
