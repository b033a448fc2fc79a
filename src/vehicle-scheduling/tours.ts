// The ways in which the models close a vehicle's day: not at all, at a depot, or by the next day of its circulation.
import { groupBy } from "../core/collections";
import {
  emptyLegBetween,
  legsServing,
  NO_LINE,
  type Tour,
  type Trip,
  type VehicleSchedule,
} from "../core/model/vehicle-schedule";
import type { Chain } from "./chains";

/** What the files give as the stop of a depot that lies nowhere, and as the events of any depot. */
export const NOWHERE = -1;
const END_OF_DAY = 86400;

export function servedTrips(schedule: VehicleSchedule): Trip[] {
  return schedule.flatMap((tour) => tour.legs).filter((leg) => leg.type === "TRIP");
}

export function openTours(chains: readonly Chain[]): VehicleSchedule {
  return chains.map(({ trips }, k) => ({ circulation: k + 1, vehicle: k + 1, legs: legsServing(trips) }));
}

export function depotTours(chains: readonly Chain[], depot: number): VehicleSchedule {
  const inDepot = (time: number): Trip => ({
    startEvent: NOWHERE,
    periodicStartEvent: NOWHERE,
    startStop: depot,
    startTime: time,
    endEvent: NOWHERE,
    periodicEndEvent: NOWHERE,
    endStop: depot,
    endTime: time,
    line: NO_LINE,
  });
  return openTours(chains).map((tour) => {
    const [first, last] = [tour.legs[0], tour.legs[tour.legs.length - 1]];
    const pullOut = emptyLegBetween(inDepot(0), first);
    const pullIn = emptyLegBetween(last, inDepot(Math.max(END_OF_DAY, last.endTime)));
    return { ...tour, legs: [pullOut, ...tour.legs, pullIn] };
  });
}

/** Links each day to the next one of its vehicle. At each stop, the first vehicle to retire is the first to start. */
export function circulatingTours(chains: readonly Chain[]): VehicleSchedule {
  const lastOf = ({ trips }: Chain): Trip => trips[trips.length - 1];
  const starting = groupBy(
    chains.toSorted((a, b) => a.trips[0].startTime - b.trips[0].startTime),
    (chain) => chain.trips[0].startStop,
  );
  const nextDays = new Map(
    chains
      .toSorted((a, b) => lastOf(a).endTime - lastOf(b).endTime)
      .map((chain) => [chain, starting.get(chain.nextStart)?.shift()]),
  );
  const tours: Tour[] = [];
  let circulation = 0;
  for (let chain of chains) {
    if (nextDays.has(chain)) circulation++;
    for (let next = nextDays.get(chain); next; next = nextDays.get(chain)) {
      const legs = [...legsServing(chain.trips), emptyLegBetween(lastOf(chain), next.trips[0])];
      tours.push({ circulation, vehicle: tours.length + 1, legs });
      nextDays.delete(chain);
      chain = next;
    }
  }
  return tours;
}
