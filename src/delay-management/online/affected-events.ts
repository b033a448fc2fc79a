import { BinaryHeap } from "../../core/graph/vertex-queue";
import type { Timetable } from "../../core/model/ean";
import type { Propagation } from "../propagate/propagate";

/** Finds the events that one more delay reaches, so that reacting to it does not take a pass over the whole network. */
export class AffectedEvents {
  /** By event, its place in the order of the propagation. */
  private readonly position: Float64Array;
  private readonly queue: BinaryHeap;

  /** @param plan the times before that delay, which a run has made feasible */
  constructor(
    private readonly propagation: Propagation,
    private readonly plan: Timetable,
    private readonly times: Timetable,
  ) {
    this.position = new Float64Array(times.length);
    propagation.order.forEach((event, k) => (this.position[event] = k));
    this.queue = new BinaryHeap(times.length);
    this.queue.start(this.position, []);
  }

  /** The events to settle, each chosen once the one before is settled. At the end, the plan takes on their times. */
  *from(delayed: number): Generator<number> {
    const { queue, plan, times } = this;
    const { graph } = this.propagation;
    const settled: number[] = [];
    this.enqueue(delayed, -1);
    for (let event = queue.pop(); event >= 0; event = queue.pop()) {
      yield event;
      settled.push(event);
      for (const arc of graph.arcsFrom(event)) {
        const next = graph.head[arc];
        if (this.hasMoved(event) || this.hasMoved(next)) this.enqueue(next, this.position[event]);
      }
    }
    for (const event of settled) plan[event] = times[event];
  }

  private hasMoved(event: number): boolean {
    return this.times[event] !== this.plan[event];
  }

  private enqueue(event: number, reached: number): void {
    this.queue.lowered(event);
    if (!this.hasMoved(event)) return;
    // A train that is planned ahead and not settled yet may have to give way.
    for (const { planned } of this.propagation.ahead.get(event) ?? []) {
      if (this.position[planned.tail.index] > reached) this.queue.lowered(planned.tail.index);
    }
  }
}
