// What the two models with line planning read and write.
import { sumOf } from "../../core/collections";
import { readOd } from "../../core/files/od";
import type { Dataset } from "../../core/io/dataset";
import { fiveDecimals } from "../../core/io/numbers";
import type { Output } from "../../core/io/output";
import { log } from "../../core/log";
import type { ConceptLine } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import { type LinePlanningInstance, readInstance } from "../../line-planning/instance";
import type { EvaluatedPlan } from "../evaluate";
import { passengerParameters } from "../parameters";
import { PAIR_ORDERS } from "../passengers/demand";
import { type IntegratedProblem, operatedIn, type Plan } from "../problem";
import { valuesText } from "../step";
import { writePlan } from "../write-plan";
import type { LinTimPassParameters } from "./lin-tim-pass";

export interface LinePlanningInput {
  readonly instance: LinePlanningInstance;
  readonly od: OdMatrix;
  readonly parameters: Omit<LinTimPassParameters, "perKilometre" | "lineCostFactor">;
}

export function readLinePlanning(dataset: Dataset, prefix: string): LinePlanningInput {
  const { config } = dataset;
  const [lower, upper] = ["lower", "upper"].map((bound) => config.boolean(`int_check_${bound}_frequencies`));
  const passengers = passengerParameters(config, prefix, PAIR_ORDERS);
  const system = config.integer("int_system_frequency", { min: 1, max: passengers.period });
  const frequencies = system === 1 || config.boolean("int_restrict_to_system_frequency") ? [system] : [1, system];
  const instance = readInstance(dataset, lower || upper).withBounds((_, { minFrequency, maxFrequency }) => ({
    minFrequency: lower ? minFrequency : 0,
    maxFrequency: upper ? maxFrequency : Infinity,
  }));
  return { instance, od: readOd(dataset, instance.ptn), parameters: { ...passengers, frequencies } };
}

/** @param objectives the lines of the objectives file before the total */
export function writeLinePlan(
  output: Output,
  { instance, problem }: { instance: LinePlanningInstance; problem: IntegratedProblem },
  plan: EvaluatedPlan,
  objectives: Readonly<Record<string, number>>,
): void {
  const concept: ConceptLine[] = instance.conceptOf((line) => plan.frequencies?.get(line.id) ?? 0);
  warnOfUnservedLoads(problem, plan);
  writePlan(output, problem, plan, concept);
  const text = `${valuesText(objectives)}Total value: ${fiveDecimals(plan.objective)}\n`;
  output.file(output.dataset.config.string("filename_objectives_file"), text);
}

/** Only routed pairs are sure of a connection. */
function warnOfUnservedLoads({ ean, fixedLoads }: IntegratedProblem, plan: Plan): void {
  const isOperated = operatedIn(ean, plan);
  const drives = fixedLoads.filter(({ activities }) => activities[0]?.type === "drive");
  const unserved = sumOf(drives, ({ activities }) => Number(!activities.some(isOperated)));
  if (unserved > 0) log.warn(`No line serves ${unserved} directed edges on the paths of OD pairs that are not routed`);
}
