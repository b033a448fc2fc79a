import { sumOf } from "../../core/collections";
import { meanTravelTime } from "../../core/graph/od-routing";
import type { Statistic } from "../../core/io/statistic";
import type { PoolLine, Route } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn } from "../../core/model/ptn";
import { lineStatistics } from "../line-statistics";

/** The mean time on the edges of some lines, by their lower bounds. Pairs with a stop on no line are left out. */
export function fastestMeanTime(ptn: Ptn, od: OdMatrix, lines: readonly Route[], dwell: number): number {
  const [edges, stops] = [new Set(lines.flatMap((line) => line.edges)), new Set(lines.flatMap((line) => line.stops))];
  return meanTravelTime(ptn, od, { drive: (edge) => (edges.has(edge) ? edge.lower : Infinity), dwell }, (stop) =>
    stops.has(stop),
  );
}

export function evaluatePool(ptn: Ptn, od: OdMatrix, pool: readonly PoolLine[], stopWaitingTime: number): Statistic {
  const time = fastestMeanTime(ptn, od, pool, stopWaitingTime);
  return {
    lpool_cost: sumOf(pool, (line) => line.cost),
    lpool_feasible_circles: pool.every(({ stops }) => new Set(stops).size === stops.length),
    lpool_feasible_od: time < Infinity && new Set(pool.flatMap((line) => line.stops)).size === ptn.stops.length,
    lpool_prop_directed_lines: pool.length * (ptn.directed ? 1 : 2),
    lpool_time_average: time,
    ...lineStatistics("lpool", pool),
  };
}
