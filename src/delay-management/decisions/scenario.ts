import { errors } from "../../core/errors";
import { Digraph } from "../../core/graph/digraph";
import { strongComponents } from "../../core/graph/strong-components";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedActivity, ExpandedEan, Timetable } from "../../core/model/ean";
import { bindsVehicle, type HeadwayPair, headwayPairs } from "../operated-ean";

/** The changes that are held and the headways that are chosen. They determine the disposition timetable. */
export type Decisions = readonly ExpandedActivity[];

/** An EAN under source delays: what follows from which decisions. */
export class Scenario {
  readonly vehicleActivities: readonly ExpandedActivity[];
  readonly pairs: readonly HeadwayPair[];
  /** The planned time of each event plus its own source delay. */
  private readonly released: Timetable;

  constructor(
    readonly ean: ExpandedEan,
    private readonly delays: SourceDelays,
  ) {
    this.vehicleActivities = ean.activities.filter(bindsVehicle);
    this.pairs = headwayPairs(ean);
    this.released = Int32Array.from(ean.events, (event) => event.time + (delays.events.get(event.id) ?? 0));
  }

  get plannedOrder(): Decisions {
    return this.pairs.map((pair) => pair.planned);
  }

  leastDuration(activity: ExpandedActivity): number {
    return activity.lower + (bindsVehicle(activity) ? (this.delays.activities.get(activity.id) ?? 0) : 0);
  }

  /** The earliest time of every event, or undefined if the decisions make trains wait for each other in a circle. */
  tryEarliest(decisions: Decisions): Timetable | undefined {
    const { activities, graph } = this.network(decisions);
    const order = graph.topologicalOrder();
    if (order.length < graph.vertexCount) return undefined;
    const times = this.released.slice();
    for (const event of order) {
      for (let i = graph.firstOut[event]; i < graph.firstOut[event + 1]; i++) {
        const activity = activities[graph.outArcs[i]];
        const head = activity.head.index;
        times[head] = Math.max(times[head], times[event] + this.leastDuration(activity));
      }
    }
    return times;
  }

  /** For decisions that are known to fit together, such as those that follow the order of some timetable. */
  earliest(decisions: Decisions): Timetable {
    const times = this.tryEarliest(decisions);
    if (!times) throw errors.invalidInput("The expanded activities form a cycle.");
    return times;
  }

  /**
   * Bounds the earliest times under any consistent choice among `possible`, by longest paths. Where the activities form
   * cycles, a path steps back in the order of `reference` at most once into each event, which limits the passes.
   */
  latest(possible: Decisions, reference: Timetable): Float64Array {
    const { activities, graph } = this.network(possible);
    const entering = graph.reversed();
    const times = Float64Array.from(this.released);
    const position = new Int32Array(graph.vertexCount).fill(-1);
    for (const component of strongComponents(graph)) {
      component.sort((a, b) => reference[a] - reference[b]).forEach((event, k) => (position[event] = k));
      const stepsBack = component.filter((event, k) =>
        entering.arcsFrom(event).some((arc) => position[graph.tail[arc]] > k),
      );
      for (let pass = 0; pass <= stepsBack.length; pass++) {
        for (const event of component) {
          for (const arc of entering.arcsFrom(event)) {
            times[event] = Math.max(times[event], times[graph.tail[arc]] + this.leastDuration(activities[arc]));
          }
        }
      }
      for (const event of component) position[event] = -1;
    }
    return times;
  }

  /** The decisions that lie on no cycle. */
  withoutCycles(decisions: Decisions): Decisions {
    const componentOf = new Int32Array(this.ean.events.length);
    strongComponents(this.network(decisions).graph).forEach((events, k) =>
      events.forEach((event) => (componentOf[event] = k)),
    );
    return decisions.filter(({ tail, head }) => componentOf[tail.index] !== componentOf[head.index]);
  }

  private network(decisions: Decisions): { activities: ExpandedActivity[]; graph: Digraph } {
    const activities = this.vehicleActivities.concat(decisions);
    return { activities, graph: Digraph.of(this.ean.events.length, activities) };
  }
}

/** Of each pair, the train goes first that is earlier at these times; on a tie, the one planned first. */
export function rescheduledOrder(pairs: readonly HeadwayPair[], times: Timetable): Decisions {
  return pairs.map(({ planned, swapped }) =>
    times[planned.tail.index] <= times[planned.head.index] ? planned : swapped,
  );
}
