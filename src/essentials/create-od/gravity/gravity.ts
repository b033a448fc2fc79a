import { type DemandPoint, OdMatrix, type OdPair } from "../../../core/model/od";
import type { Ptn } from "../../../core/model/ptn";
import type { Random } from "../../../core/random";
import { distance } from "../../../stop-location/coverage";
import { journeySearch, type Speeds } from "./journeys";

export interface GravityModel {
  readonly speeds: Speeds;
  /** Whether travel time, or else the straight distance, deters from a destination. */
  readonly byTravelTime: boolean;
}

/** How often each index comes up in independent draws with these weights. All 0 if no weight is positive. */
function multinomial(draws: number, weights: readonly number[], random: Random): number[] {
  let total = 0;
  const cumulative = weights.map((weight) => (total += weight));
  const counts = weights.map(() => 0);
  for (let draw = 0; draw < draws && total > 0; draw++) {
    const ticket = random.uniform() * total;
    let [low, high] = [0, weights.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] > ticket) high = middle;
      else low = middle + 1;
    }
    counts[low]++;
  }
  return counts;
}

/**
 * Each traveller of a point draws a destination, with odds of its demand over the squared distance. Those whose fastest
 * journey uses the PTN count between its first and last stop.
 */
export function gravityOd(ptn: Ptn, points: readonly DemandPoint[], model: GravityModel, random: Random): OdMatrix {
  const journeysFrom = journeySearch(ptn, points, model.speeds);
  const trips = points.flatMap((origin) => {
    const journeys = journeysFrom(origin);
    const odds = points.map((destination, k) => {
      const deterrence = model.byTravelTime ? journeys.minutes[k] : distance(origin, destination);
      return deterrence > 0 ? destination.demand / deterrence ** 2 : 0;
    });
    return multinomial(origin.demand, odds, random).flatMap((passengers, k): OdPair[] => {
      const ride = passengers > 0 && journeys.ride(k);
      return ride ? [{ origin: ride[0].id, destination: ride[1].id, passengers }] : [];
    });
  });
  return OdMatrix.summing(trips);
}
