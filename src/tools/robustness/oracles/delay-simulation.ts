import { getOrCreate, range } from "../../../core/collections";
import type { SourceDelays } from "../../../core/model/delays";
import type { ExpandedActivity } from "../../../core/model/ean";
import { Random } from "../../../core/random";
import { holds } from "../../../delay-management/operated-ean";
import { Propagation } from "../../../delay-management/propagate/propagate";
import { exponentialDelays } from "../../../delay-management/simulation/exponential-delays";
import { headwayActivities, passengersOf, type Plan, type Service } from "../plan";
import type { Oracle } from "./oracle";

/** All times are in seconds. */
export interface SimulationParameters {
  readonly scenarios: number;
  readonly seed: number;
  /** That a drive is delayed. */
  readonly probability: number;
  readonly meanDelay: number;
  /** The longest that a departure is held for a connection. */
  readonly maxWait: number;
  readonly swapHeadways: boolean;
  /** What a missed change costs each passenger. */
  readonly period: number;
}

/** What the neighbours of a plan share with it, as they differ in their times only. */
interface Prepared extends Pick<Plan, "routing" | "turnarounds"> {
  readonly propagation: Propagation;
  readonly changes: readonly ExpandedActivity[];
  /** By event index. */
  readonly alighting: Float64Array;
}

function prepare({ service, routing, turnarounds }: Plan): Prepared {
  const activities = [...routing.activities, ...turnarounds, ...headwayActivities(service)];
  const alighting = new Float64Array(service.events.length);
  for (const { arrival, passengers } of routing.groups) alighting[arrival.index] += passengers;
  const changes = routing.activities.filter(({ type }) => type === "change");
  return { routing, turnarounds, changes, alighting, propagation: new Propagation({ ...service, activities }) };
}

/** Predicts the mean delay of a passenger, in seconds. All plans meet the same scenarios, so small gains show. */
export class DelaySimulation implements Oracle {
  readonly name: string;
  private readonly scenarios = new Map<Service, SourceDelays[]>();
  private last?: Prepared;

  constructor(private readonly parameters: SimulationParameters) {
    this.name = `a simulation of ${parameters.scenarios} delay scenarios, in seconds of delay per passenger`;
  }

  scenariosOf(service: Service): SourceDelays[] {
    return getOrCreate(this.scenarios, service, () => {
      const { scenarios, seed, probability, meanDelay } = this.parameters;
      const random = new Random(seed);
      const ean = { events: service.events, activities: service.drivesAndWaits };
      return range(scenarios).map(() => exponentialDelays(ean, probability, meanDelay, 1 + random.below(2 ** 30)));
    });
  }

  predict(plan: Plan): number[] {
    const { times, routing, turnarounds } = plan;
    const { maxWait, swapHeadways, period, scenarios } = this.parameters;
    if (this.last?.routing !== routing || this.last.turnarounds !== turnarounds) this.last = prepare(plan);
    const { propagation, changes, alighting } = this.last;
    const waits = ({ head }: ExpandedActivity, ready: number): boolean => ready <= times[head.index] + maxWait;
    const actual = new Int32Array(times.length);
    let delay = 0;
    for (const scenario of this.scenariosOf(plan.service)) {
      actual.set(times);
      propagation.run(actual, scenario.activities, { waits, swapHeadways });
      for (let event = 0; event < times.length; event++) delay += alighting[event] * (actual[event] - times[event]);
      for (const change of changes) if (!holds(change, actual)) delay += change.passengers * period;
    }
    return [delay / scenarios / passengersOf(routing)];
  }
}
