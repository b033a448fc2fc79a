import { sumOf } from "../../core/collections";
import type { PoolLine } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn } from "../../core/model/ptn";
import type { LinePlanningInstance } from "../../line-planning/instance";
import { integratedEan } from "../ean";
import { demandOf, type PassengerParameters, rateOf } from "../passengers/demand";
import { loadsAlong, ptnPaths } from "../passengers/ptn-paths";
import { transferStations } from "../passengers/transfer-stations";
import type { IntegratedProblem, Lines } from "../problem";
import type { SearchOptions } from "../search/solve";
import { shortlisted } from "./shortlist";

export interface LinTimPassParameters extends PassengerParameters {
  /** The frequencies that a line may have besides 0, in ascending order. */
  readonly frequencies: readonly number[];
  /** What a run costs per kilometre, and per unit of its line's cost. */
  readonly perKilometre: number;
  readonly lineCostFactor: number;
}

export interface LinTimPassProblem extends IntegratedProblem {
  readonly lines: Lines;
}

/** A total over the runs that a line has per unit of frequency: one in each direction. */
export function overDirections(ptn: Ptn, perRun: number): number {
  return ptn.directed ? perRun : 2 * perRun;
}

export function kilometresOf(ptn: Ptn, line: PoolLine): number {
  return sumOf(line.edges, (edge) => ptn.kilometres(edge));
}

/** Line planning, timetabling and passenger routing in one (Schiewe, 2020). */
export async function linTimPassProblem(
  instance: LinePlanningInstance,
  od: OdMatrix,
  parameters: LinTimPassParameters,
  { budget, mostVariables }: Pick<SearchOptions, "budget" | "mostVariables">,
): Promise<LinTimPassProblem> {
  const { ptn } = instance;
  const { frequencies, perKilometre, lineCostFactor } = parameters;
  const cost = (line: PoolLine): number =>
    overDirections(ptn, perKilometre * kilometresOf(ptn, line) + lineCostFactor * line.cost);
  const lines = await shortlisted({ instance, frequencies, cost }, od, mostVariables, budget.part(0.1));
  const concept = lines.instance.conceptOf(() => Math.max(...frequencies));
  const ean = integratedEan(ptn, concept, parameters);

  const { passengers, unrouted } = demandOf(ptn, ean, od, parameters);
  const stations =
    unrouted.length > 0 ? await transferStations(ptn, concept, budget.part(0.1).rest()) : new Set<number>();
  const { loads, changes } = loadsAlong(ean, ptnPaths(lines.instance, unrouted), stations);
  return {
    name: "lin_tim_pass",
    ean,
    period: parameters.period,
    rate: rateOf(parameters.factors, parameters.unitsPerMinute),
    fixedLoads: loads,
    constant: passengers.changeCost * changes,
    passengers,
    lines,
  };
}
