import type { PassengerPath } from "../../core/model/delays";
import { type ExpandedEvent, runsOf, type Timetable } from "../../core/model/ean";
import { holds } from "../operated-ean";
import type { Optimiser } from "./optimiser";
import type { Decisions, Scenario } from "./scenario";

/**
 * The right of way that passenger paths claim for their first vehicle. At each event, it goes before all other trains on
 * the track, except those that the source delays leave a whole headway ahead of it.
 */
export class RightOfWay {
  /** By event index, the events that claim to go before it while it claims to go before them. */
  readonly rivals: readonly ExpandedEvent[][];
  private readonly unhindered: Timetable;
  private readonly places: { readonly run: readonly ExpandedEvent[]; readonly position: number }[] = [];

  constructor(private readonly scenario: Scenario) {
    const { ean, pairs } = scenario;
    this.unhindered = scenario.earliest([]);
    this.rivals = ean.events.map((): ExpandedEvent[] => []);
    for (const { planned, swapped } of pairs) {
      if (holds(planned, this.unhindered) || holds(swapped, this.unhindered)) continue;
      this.rivals[planned.tail.index].push(planned.head);
      this.rivals[planned.head.index].push(planned.tail);
    }
    for (const { events: run } of runsOf(ean))
      run.forEach((event, position) => (this.places[event.index] = { run, position }));
  }

  /** The events of a path's first vehicle, from boarding up to the path's end or the trip's. */
  claimedBy({ departure, arrival }: PassengerPath): readonly ExpandedEvent[] {
    const [from, to] = [this.places[departure.index], this.places[arrival.index]];
    return from.run.slice(from.position, from.run === to.run ? to.position + 1 : undefined);
  }

  /** Grants the heaviest paths their claims unless a rival has its own, until a percentage of all paths has them. */
  grantByWeight(paths: readonly PassengerPath[], percentage: number): Set<ExpandedEvent> {
    const [granted, denied] = [new Set<ExpandedEvent>(), new Set<ExpandedEvent>()];
    let wanted = Math.round((percentage * paths.length) / 100);
    for (const path of paths.toSorted((a, b) => a.passengers - b.passengers).reverse()) {
      if (wanted === 0) break;
      const events = this.claimedBy(path);
      if (events.some((event) => denied.has(event))) continue;
      wanted--;
      for (const event of events) {
        granted.add(event);
        for (const rival of this.rivals[event.index]) denied.add(rival);
      }
    }
    return granted;
  }

  /**
   * Fixes the order of trains that these events claim, and otherwise that of `fallback`, which lists a headway for each
   * pair. Orders that would make trains wait for each other in a circle are left to the optimiser, like all the rest.
   */
  optimise(optimiser: Optimiser, granted: ReadonlySet<ExpandedEvent>, fallback: Decisions = []): Promise<Timetable> {
    const { pairs } = this.scenario;
    const order = pairs.flatMap(({ planned, swapped }, k) => {
      if (granted.has(planned.tail) && !holds(swapped, this.unhindered)) return planned;
      if (granted.has(swapped.tail) && !holds(planned, this.unhindered)) return swapped;
      return fallback.at(k) ?? [];
    });
    const fixed = this.scenario.withoutCycles(order);
    const isFixed = new Set(fixed);
    return optimiser.optimise({
      fixed,
      open: pairs.filter(({ planned, swapped }) => !isFixed.has(planned) && !isFixed.has(swapped)),
    });
  }
}
