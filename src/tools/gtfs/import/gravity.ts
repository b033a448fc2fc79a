import { sumOf } from "../../../core/collections";
import { Distances } from "../../../core/graph/distances";
import { PassengerNetwork } from "../../../core/graph/passenger-network";
import type { PeriodicActivity, PeriodicEan } from "../../../core/model/ean";
import type { ConceptLine } from "../../../core/model/line";
import { OdMatrix, type OdPair } from "../../../core/model/od";

export interface GravityParameters {
  readonly passengersPerTrip: number;
  /** The travel time over which demand falls by a factor of e, in time units. */
  readonly decay: number;
  readonly maxStops: number;
}

/**
 * Demand between the busiest stops, in proportion to the calls at both ends and falling exponentially with the travel
 * time. Pairs that the EAN does not connect get none.
 */
export function gravityDemand(
  lines: readonly ConceptLine[],
  ean: PeriodicEan,
  duration: (activity: PeriodicActivity) => number,
  { passengersPerTrip, decay, maxStops }: GravityParameters,
): OdMatrix {
  const calls = new Map<number, number>();
  for (const { stops, frequency } of lines) for (const { id } of stops) calls.set(id, (calls.get(id) ?? 0) + frequency);
  const zones = [...calls]
    .sort((a, b) => b[1] - a[1])
    .slice(0, maxStops)
    .sort((a, b) => a[0] - b[0]);

  const network = new PassengerNetwork(ean);
  const search = new Distances(network.graph, network.costs(duration));
  const weights: OdPair[] = [];
  for (const [origin, production] of zones) {
    const source = network.sources.get(origin);
    if (source === undefined) continue;
    const times = search.from(source);
    for (const [destination, attraction] of zones) {
      const sink = network.sinks.get(destination);
      if (sink === undefined || destination === origin) continue;
      weights.push({ origin, destination, passengers: production * attraction * Math.exp(-times[sink] / decay) });
    }
  }
  const scale =
    (passengersPerTrip * sumOf(lines, (line) => line.frequency)) / sumOf(weights, (pair) => pair.passengers);
  // Three decimals are what the EAN's files keep, so that their weights add up to the demand.
  const pairs = weights.map((pair) => ({ ...pair, passengers: Math.round(1000 * scale * pair.passengers) / 1000 }));
  return new OdMatrix(pairs.filter((pair) => pair.passengers > 0));
}
