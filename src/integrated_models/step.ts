// The frame that the entry scripts of the integrated models share.
import { availableParallelism } from "node:os";
import type { Overrides } from "../core/config/config";
import { interruptible } from "../core/interrupt";
import type { Dataset } from "../core/io/dataset";
import { keyValueText } from "../core/io/key-values";
import { fiveDecimals } from "../core/io/numbers";
import type { Output } from "../core/io/output";
import { log } from "../core/log";
import type { Timetable } from "../core/model/ean";
import { entryScript, type Program } from "../core/program";
import { configuredSolver } from "../core/solver/configured";
import { TimeBudget } from "../core/solver/time-budget";
import type { IntegratedProblem } from "./problem";
import { type BoundedPlan, type SearchOptions, solveIntegrated } from "./search/solve";

/** For the models that build an EAN. It has no buffers, so it belongs into the usual file whatever was there. */
export const UNBUFFERED: Overrides = { use_buffered_activities: false };

export interface Task {
  readonly problem: IntegratedProblem;
  /** A timetable to start from, besides those of the sequential steps. */
  readonly start?: Timetable;
}

export interface IntegratedModel<ModelTask extends Task> {
  /** Of the model's own keys. */
  readonly prefix: string;
  readonly overrides?: Overrides;
  readonly read: (dataset: Dataset, options: SearchOptions) => ModelTask | Promise<ModelTask>;
  readonly write: (output: Output, task: ModelTask, plan: BoundedPlan) => void;
}

/** The part of a time limit that is kept for writing, and for a solver that overruns its own limit until it is cut off. */
function reserveOf(seconds: number): number {
  return Math.min(0.2 * seconds, 4 + 0.02 * seconds);
}

function searchOptions(dataset: Dataset, prefix: string): SearchOptions {
  const { config } = dataset;
  const wanted = config.integer("int_threads");
  const threads = wanted > 0 ? Math.min(wanted, availableParallelism()) : undefined;
  const solver = configuredSolver(dataset, prefix, "int_solver").limited({ threads });
  const { seconds } = solver.limits;
  return {
    budget: new TimeBudget(solver, seconds && seconds - reserveOf(seconds)),
    mostVariables: config.integer("int_max_variables", { min: 0 }),
    writesProgram: config.boolean(`${prefix}_write_lp_file`),
    seed: config.integer("int_seed"),
    threads,
  };
}

/** The entry script of an integrated model. Its time limit runs from before the input is read. */
export function integratedScript<ModelTask extends Task>(
  script: NodeJS.Module,
  model: IntegratedModel<ModelTask>,
): Program {
  return entryScript(script, {
    overrides: model.overrides,
    async read(dataset) {
      const began = performance.now();
      const options = searchOptions(dataset, model.prefix);
      return { began, options, task: await model.read(dataset, options) };
    },
    async execute({ options, task }) {
      const plan = await interruptible(() => solveIntegrated(task.problem, options, task.start));
      const quality = `bound ${fiveDecimals(plan.bound)}, gap ${(100 * plan.gap).toFixed(2)} %`;
      log.info(`Plan with objective ${fiveDecimals(plan.objective)}, ${plan.gap === 0 ? "proven optimal" : quality}`);
      return plan;
    },
    write(output, plan, { began, task }) {
      model.write(output, task, plan);
      const { gap, objective, bound } = plan;
      const values = { solver_time: (performance.now() - began) / 1000, gap, objective, bound };
      output.file(output.dataset.config.string("filename_solver_statistic_file"), valuesText(values));
    },
  });
}

export function valuesText(values: Readonly<Record<string, number>>): string {
  return keyValueText(Object.entries(values).map(([key, value]) => [key, fiveDecimals(value)]));
}
