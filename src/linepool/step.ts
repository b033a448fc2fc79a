import type { Config } from "../core/config/config";
import { errors } from "../core/errors";
import { writePool } from "../core/files/lines";
import { readPtn } from "../core/files/ptn";
import type { Dataset } from "../core/io/dataset";
import { type Limit, limitOf } from "../core/limits";
import { log } from "../core/log";
import type { Line, PoolLine } from "../core/model/line";
import type { Ptn } from "../core/model/ptn";
import type { Step } from "../core/program";
import { type CostRates, costRates, priced } from "./line-costs";

export interface PoolModel<Input, Result> {
  /** Its settings, and the files that it needs beside the PTN. */
  readonly read: (dataset: Dataset, ptn: Ptn) => Input;
  readonly generate: (input: Input, ptn: Ptn) => Result | Promise<Result>;
  /** Why it may find no line at all. */
  readonly whyEmpty: (input: Input) => string;
}

export function poolLimit(config: Config): Limit {
  return limitOf(config, "max_pool_lines", "paths to list for the pool");
}

/** The step around a way to generate lines: it reads the PTN, and writes the lines with their costs. */
export function poolStep<Input, Result extends { readonly lines: readonly Line[] }>(
  model: PoolModel<Input, Result>,
): Step<unknown, { ptn: Ptn; rates: CostRates; input: Input }, Result & { pool: PoolLine[] }> {
  return {
    read(dataset) {
      const ptn = readPtn(dataset);
      return { ptn, rates: costRates(dataset.config, ptn), input: model.read(dataset, ptn) };
    },
    async execute({ ptn, rates, input }) {
      const result = await model.generate(input, ptn);
      if (result.lines.length === 0) throw errors.infeasible(`The pool would be empty: ${model.whyEmpty(input)}.`);
      log.info(`The pool has ${result.lines.length} lines`);
      return { ...result, pool: result.lines.map((line) => priced(line, ptn, rates)) };
    },
    write: (output, { pool }) => writePool(output, pool),
  };
}
