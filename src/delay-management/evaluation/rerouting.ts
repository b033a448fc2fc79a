import { groupBy, sumOf } from "../../core/collections";
import type { PassengerPath } from "../../core/model/delays";
import type { ExpandedEan, Timetable } from "../../core/model/ean";
import { JourneyPlanner } from "../../essentials/roll-out/passenger-paths/journeys";

export interface ReroutingParameters {
  /** The start of the window and the period, in seconds. */
  readonly earliest: number;
  readonly period: number;
  /** Whether passengers come just in time for their planned departure, or evenly since the one before. */
  readonly comeOnTime: boolean;
}

export interface Rerouting {
  readonly paths: readonly PassengerPath[];
  /** The number of passengers by seconds of delay. Who catches an earlier vehicle that is late can arrive early. */
  readonly passengersByDelay: ReadonlyMap<number, number>;
  /** Those for whom no journey is left within the window. They count as one period late. */
  readonly stranded: number;
}

/** Passengers know the disposition timetable, and each takes its first worthwhile journey after reaching the origin. */
export function reroute(
  ean: ExpandedEan,
  plannedPaths: readonly PassengerPath[],
  disposition: Timetable,
  { earliest, period, comeOnTime }: ReroutingParameters,
): Rerouting {
  const planner = new JourneyPlanner(ean, disposition);
  const paths: PassengerPath[] = [];
  const passengersByDelay = new Map<number, number>();
  const count = (delay: number, passengers: number): void => {
    if (passengers > 0) passengersByDelay.set(delay, (passengersByDelay.get(delay) ?? 0) + passengers);
  };
  let stranded = 0;
  for (const [destination, arriving] of groupBy(plannedPaths, (path) => path.arrival.stop)) {
    planner.towards(destination);
    for (const [origin, pairPaths] of groupBy(arriving, (path) => path.departure.stop)) {
      const journeys = planner.journeysFrom(origin);
      const boarding = journeys.map(() => 0);
      let [since, next] = [earliest, 0];
      pairPaths.sort((a, b) => a.departure.time - b.departure.time);
      for (const [time, group] of groupBy(pairPaths, (path) => path.departure.time)) {
        const passengers = sumOf(group, (path) => path.passengers);
        const comeBy = (moment: number): number => {
          if (moment >= time) return passengers;
          return comeOnTime || moment <= since ? 0 : Math.floor((passengers * (moment - since)) / (time - since));
        };
        let gone = 0;
        for (; next < journeys.length; next++) {
          const { time: leaves, arrival } = journeys[next];
          const taking = comeBy(leaves) - gone;
          count(disposition[arrival.index] - group[0].arrival.time, taking);
          boarding[next] += taking;
          gone += taking;
          if (leaves >= time) break;
        }
        count(period, passengers - gone);
        stranded += passengers - gone;
        since = time;
      }
      journeys.forEach((journey, k) => planner.addPaths(paths, journey, boarding[k]));
    }
  }
  paths.sort((a, b) => a.departure.stop - b.departure.stop || a.arrival.stop - b.arrival.stop);
  return { paths, passengersByDelay, stranded };
}
