import { groupBy, minBy, range } from "../../core/collections";
import { Deadline } from "../../core/deadline";
import type { Timetable } from "../../core/model/ean";
import { Random } from "../../core/random";
import type { Pesp } from "../pesp";
import { contractConstraints, expand, hasImpossibleActivity } from "../reduce";
import { SpanningForest } from "../spanning-forest";
import { type Domain, timeAt } from "./domain";
import { Propagator } from "./propagator";

export const SORT_MODES = ["UP", "DOWN", "RANDOM"] as const;

export interface PropagationOptions {
  /** UP and DOWN give the lexicographically least and greatest timetable that has the first event at 0. */
  readonly order: (typeof SORT_MODES)[number];
  readonly seed: number;
  readonly seconds?: number;
}

type Failure = "infeasible" | "stopped";

const FIRST_RESTART = 50;
const RESTART_GROWTH = 1.3;

/** Finds a feasible timetable by backtracking with arc consistency. Weights play no part. */
export async function propagateConstraints(original: Pesp, options: PropagationOptions): Promise<Timetable | Failure> {
  // A class of tied events bears the rank and the time of its first event, so the lexicographic order survives.
  const reduction = contractConstraints(original);
  const { pesp } = reduction;
  if (hasImpossibleActivity(pesp)) return "infeasible";
  const search = new Search(pesp, options);
  const { root } = new SpanningForest(pesp, range(pesp.tail.length));
  // One component at a time, so that a dead end in one does not undo the choices in another.
  for (const component of groupBy(range(pesp.eventCount), (event) => root[event]).values()) {
    const failure = await search.schedule(component);
    if (failure) return failure;
  }
  return expand(
    reduction,
    Int32Array.from(search.propagator.domain, (domain) => timeAt(domain, 0)),
  );
}

class Search {
  readonly propagator: Propagator;
  private readonly period: number;
  private readonly order: PropagationOptions["order"];
  private readonly random: Random;
  private readonly deadline: Deadline;

  constructor(pesp: Pesp, { order, seed, seconds }: PropagationOptions) {
    this.propagator = new Propagator(pesp);
    this.period = pesp.period;
    this.order = order;
    this.random = new Random(seed);
    this.deadline = new Deadline(seconds);
  }

  async schedule(events: number[]): Promise<Failure | undefined> {
    const { propagator } = this;
    const isRandom = this.order === "RANDOM";
    if (isRandom) this.random.shuffle(events);
    // A component can be turned freely, so its first choice is never taken back.
    const pinned = events[0] === 0 ? 0 : this.chooseTime(events[0]);
    let isConsistent = propagator.restrict(events[0], [[pinned, pinned]]);
    const choices: { event: number; time: number; mark: number }[] = [];
    let [deadEnds, patience] = [0, FIRST_RESTART];
    while (!(await this.deadline.reached())) {
      if (isConsistent) {
        const event = this.chooseEvent(events);
        if (event === undefined) return undefined;
        const time = this.chooseTime(event);
        choices.push({ event, time, mark: propagator.mark });
        isConsistent = propagator.restrict(event, [[time, time]]);
      } else if (isRandom && choices.length > 0 && ++deadEnds > patience) {
        propagator.undoTo(choices.splice(0)[0].mark);
        [deadEnds, patience, isConsistent] = [0, RESTART_GROWTH * patience, true];
      } else {
        const choice = choices.pop();
        if (!choice) return "infeasible";
        propagator.undoTo(choice.mark);
        isConsistent = propagator.restrict(choice.event, this.allTimesBut(choice.time));
      }
    }
    return "stopped";
  }

  /** RANDOM is free to take the event with fewest times per dead end (Boussemart et al., 2004). */
  private chooseEvent(events: readonly number[]): number | undefined {
    const { size, blame } = this.propagator;
    const isOpen = (event: number): boolean => size[event] > 1;
    if (this.order !== "RANDOM") return events.find(isOpen);
    return minBy(events.filter(isOpen), (event) => size[event] / blame[event]);
  }

  private chooseTime(event: number): number {
    const size = this.propagator.size[event];
    const rank = { UP: 0, DOWN: size - 1, RANDOM: this.random.below(size) }[this.order];
    return timeAt(this.propagator.domain[event], rank);
  }

  private allTimesBut(time: number): Domain {
    return [
      [0, time - 1],
      [time + 1, this.period - 1],
    ];
  }
}
