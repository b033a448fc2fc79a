import { maxOf, minOf, sumOf } from "../../core/collections";
import type { TravelTimes } from "../../core/config/time-model";
import { meanTravelTime } from "../../core/graph/od-routing";
import type { Statistic } from "../../core/io/statistic";
import { type ConceptLine, edgeFrequencies, operated, type PoolLine } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Edge, EdgeLoad, Ptn } from "../../core/model/ptn";
import { directDemands } from "./direct-travellers";

export interface EvaluatedConcept {
  readonly ptn: Ptn;
  readonly loads: readonly EdgeLoad[];
  readonly od: OdMatrix;
  readonly concept: readonly (ConceptLine & PoolLine)[];
  readonly times: TravelTimes;
  /** The dwell that the keys of LinTim 2021 assume. */
  readonly stopWaitingTime: number;
}

/** Minimum, mean and population variance. */
function distribution(name: string, values: readonly number[]): Statistic {
  const mean = (value: (x: number) => number): number => sumOf(values, value) / Math.max(1, values.length);
  const average = mean((x) => x);
  return {
    [`lc_min_${name}`]: values.length === 0 ? 0 : minOf(values, (x) => x),
    [`lc_average_${name}`]: average,
    [`lc_var_${name}`]: mean((x) => (x - average) ** 2),
  };
}

export function evaluateConcept({ ptn, loads, od, concept, times, stopWaitingTime }: EvaluatedConcept): Statistic {
  const lines = operated(concept);
  const frequency = edgeFrequencies(ptn, lines);
  const servedStops = new Set(lines.flatMap((line) => line.stops));
  const onServedEdges = (drive: (edge: Edge) => number, dwell: number): TravelTimes => ({
    drive: (edge) => (frequency[edge.index] > 0 ? drive(edge) : Infinity),
    dwell,
  });
  const planned = onServedEdges(times.drive, times.dwell);
  const fastest = onServedEdges((edge) => edge.lower, stopWaitingTime);
  return {
    lc_cost: sumOf(lines, (line) => line.cost * line.frequency),
    lc_feasible: loads.every(
      (load, edge) => load.minFrequency <= frequency[edge] && frequency[edge] <= load.maxFrequency,
    ),
    lc_obj_game: sumOf(frequency, (vehicles) => vehicles ** 2),
    lc_prop_directed_lines: lines.length * (ptn.directed ? 1 : 2),
    lc_prop_freq_max: Math.max(
      0,
      maxOf(lines, (line) => line.frequency),
    ),
    ...distribution(
      "length",
      lines.map((line) => ptn.properties.lengthFactor * line.length),
    ),
    ...distribution(
      "distance",
      lines.map(({ stops }) => ptn.beeline(stops[0], stops[stops.length - 1])),
    ),
    ...distribution(
      "edges",
      lines.map((line) => line.edges.length),
    ),
    lc_time_average_without_transfers: meanTravelTime(ptn, od, planned),
    lc_uncapacitated_direct_travelers: sumOf(directDemands(ptn, od, lines, planned), (passengers) => passengers),
    lc_time_average: meanTravelTime(ptn, od, fastest, (stop) => servedStops.has(stop)),
    lc_obj_direct_travellers_sp: sumOf(directDemands(ptn, od, lines, { ...planned, dwell: 0 }), Math.trunc),
  };
}
