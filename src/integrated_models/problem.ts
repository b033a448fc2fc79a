// What the integrated models have in common: a periodic timetable, and any of passengers, lines and vehicles.
import type { PassengerNetwork } from "../core/graph/passenger-network";
import type { PeriodicActivity, PeriodicEan, PeriodicEvent, Timetable } from "../core/model/ean";
import type { PoolLine } from "../core/model/line";
import type { OdPair } from "../core/model/od";
import type { LinePlanningInstance } from "../line-planning/instance";
import type { Vehicles } from "./vehicles/vehicles";

/** Passengers who are not routed. They pay for the longest of these activities that is operated. */
export interface FixedLoad {
  readonly activities: readonly PeriodicActivity[];
  readonly passengers: number;
}

/** Passengers who choose their paths. */
export interface Passengers {
  readonly network: PassengerNetwork<PeriodicEvent, PeriodicActivity>;
  /** The routed pairs, each with its passengers in one time slice. */
  readonly pairs: readonly OdPair[];
  readonly slices: number;
  /** What it costs to leave one slice earlier or later than wished. */
  readonly sliceCost: number;
  readonly changeCost: number;
  readonly usesPreprocessing: boolean;
}

/** Lines to choose from. The EAN holds each at its highest frequency. */
export interface Lines {
  readonly instance: LinePlanningInstance;
  /** The frequencies that a line may have besides 0, in ascending order. */
  readonly frequencies: readonly number[];
  /** Per unit of frequency. */
  readonly cost: (line: PoolLine) => number;
  /** Set if lines of the pool were left out, so that no bound carries over to the whole pool. */
  readonly isShortlist?: boolean;
}

export interface IntegratedProblem {
  /** The name of the LP file. */
  readonly name: string;
  readonly ean: PeriodicEan;
  readonly period: number;
  /** What one time unit on an activity costs per passenger. */
  readonly rate: (activity: Pick<PeriodicActivity, "type">) => number;
  readonly fixedLoads: readonly FixedLoad[];
  /** The change penalties of the fixed loads. */
  readonly constant: number;
  readonly passengers?: Passengers;
  readonly lines?: Lines;
  readonly vehicles?: Vehicles;
  readonly usesCycleBase?: boolean;
}

/** The decisions from which all others follow: passengers take shortest paths, and vehicles the cheapest tours. */
export interface Plan {
  /** It keeps the drives, waits and syncs of all runs, operated or not. */
  readonly timetable: Timetable;
  /** By line id. Without them, all runs of the EAN are operated. */
  readonly frequencies?: ReadonlyMap<number, number>;
}

export function operates({ frequencies }: Pick<Plan, "frequencies">, event: PeriodicEvent): boolean {
  return !frequencies || event.repetition <= (frequencies.get(event.line) ?? 0);
}

/** Tells whether a plan operates both ends of an activity. */
export function operatedIn({ events }: PeriodicEan, plan: Plan): (activity: PeriodicActivity) => boolean {
  const isOperated = events.map((event) => operates(plan, event));
  return ({ tail, head }) => isOperated[tail.index] && isOperated[head.index];
}

export function shortestDuration({ lower }: PeriodicActivity): number {
  return Math.ceil(lower);
}

/** The fixed loads of an EAN whose activities have their passengers already. */
export function loadsOn(activities: readonly PeriodicActivity[]): FixedLoad[] {
  return activities
    .filter(({ passengers }) => passengers > 0)
    .map((activity) => ({ activities: [activity], passengers: activity.passengers }));
}
