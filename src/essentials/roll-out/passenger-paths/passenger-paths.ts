import { groupBy } from "../../../core/collections";
import type { PassengerPath } from "../../../core/model/delays";
import type { ExpandedEan } from "../../../core/model/ean";
import type { OdMatrix, OdPair } from "../../../core/model/od";
import { JourneyPlanner } from "./journeys";

/** The passengers of an OD pair who leave at one time. */
export interface TimedDemand extends OdPair {
  readonly time: number;
}

export interface RoutedPassengers {
  /** By OD pair in the order of the matrix, then by time. */
  readonly paths: readonly PassengerPath[];
  /** The demand of the pairs that have no path within the window. */
  readonly stranded: number;
}

/** Passengers come evenly from the start of the window up to their last journey, and each takes the next one. */
export function routePassengers(ean: ExpandedEan, od: OdMatrix, earliest: number): RoutedPassengers {
  const planner = new JourneyPlanner(
    ean,
    Int32Array.from(ean.events, (event) => event.time),
  );
  const pathsByPair = new Map<OdPair, PassengerPath[]>();
  let stranded = 0;
  for (const [destination, pairs] of groupBy(od.pairs, (pair) => pair.destination)) {
    planner.towards(destination);
    for (const pair of pairs) {
      const journeys = planner.journeysFrom(pair.origin);
      if (journeys.length === 0) stranded += pair.passengers;
      const span = (journeys.at(-1)?.time ?? earliest) - earliest;
      const paths: PassengerPath[] = [];
      let gone = 0;
      for (const journey of journeys) {
        const come =
          span > 0 ? Math.round((pair.passengers / span) * (journey.time - earliest)) : Math.floor(pair.passengers);
        planner.addPaths(paths, journey, come - gone);
        gone = come;
      }
      pathsByPair.set(pair, paths);
    }
  }
  const paths: PassengerPath[] = [];
  for (const pair of od.pairs) for (const path of pathsByPair.get(pair) ?? []) paths.push(path);
  return { paths, stranded };
}

/** Gives each event the passengers whose path ends there, and each change those who take it. */
export function weighByPaths(ean: ExpandedEan, paths: readonly PassengerPath[]): void {
  for (const event of ean.events) event.passengers = 0;
  for (const activity of ean.activities) if (activity.type === "change") activity.passengers = 0;
  for (const { passengers, arrival, changes } of paths) {
    if (passengers === 0) continue;
    arrival.passengers += passengers;
    for (const change of changes) change.passengers += passengers;
  }
}

/** Sums the neighbouring paths of one OD pair and departure time. */
export function* timedDemand(paths: readonly PassengerPath[]): Generator<TimedDemand> {
  let passengers = 0;
  for (let k = 0; k < paths.length; k++) {
    const { departure, arrival } = paths[k];
    const next = paths.at(k + 1);
    passengers += paths[k].passengers;
    const continues =
      next?.departure.time === departure.time &&
      next.departure.stop === departure.stop &&
      next.arrival.stop === arrival.stop;
    if (continues) continue;
    yield { origin: departure.stop, destination: arrival.stop, time: departure.time, passengers };
    passengers = 0;
  }
}
