import { maxOf, sumOf } from "../../core/collections";
import type { TravelTimes } from "../../core/config/time-model";
import { meanTravelTime } from "../../core/graph/od-routing";
import type { Statistic } from "../../core/io/statistic";
import { type ConceptLine, edgeFrequencies, type Line, operated, type PoolLine } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Edge, EdgeLoad, Ptn } from "../../core/model/ptn";
import { fastestMeanTime } from "../../linepool/evaluation/evaluate";
import { lineStatistics } from "../../linepool/line-statistics";
import { type DirectDemand, directDemands } from "../direct/direct-demand";

export interface EvaluatedConcept {
  readonly ptn: Ptn;
  readonly loads: readonly EdgeLoad[];
  readonly od: OdMatrix;
  readonly concept: readonly (ConceptLine & PoolLine)[];
  readonly times: TravelTimes;
  /** The dwell that the keys of LinTim 2021 assume. */
  readonly stopWaitingTime: number;
}

export function evaluateConcept({ ptn, loads, od, concept, times, stopWaitingTime }: EvaluatedConcept): Statistic {
  const lines = operated(concept);
  const frequency = edgeFrequencies(ptn, lines);
  const drive = (edge: Edge): number => (frequency[edge.index] > 0 ? times.drive(edge) : Infinity);
  const direct = (dwell: number): DirectDemand<Line>[] => directDemands(ptn, od, lines, (edge) => drive(edge) + dwell);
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
    ...lineStatistics("lc", lines, ptn.properties),
    lc_time_average_without_transfers: meanTravelTime(ptn, od, { ...times, drive }),
    lc_uncapacitated_direct_travelers: sumOf(direct(times.dwell), (demand) => demand.passengers),
    lc_time_average: fastestMeanTime(ptn, od, lines, stopWaitingTime),
    lc_obj_direct_travellers_sp: sumOf(direct(0), (demand) => Math.trunc(demand.passengers)),
  };
}
