import { writeTimes } from "../core/files/ean-rows";
import { dispositionTimetableFile } from "../core/files/expanded-ean";
import type { Dataset } from "../core/io/dataset";
import type { Output } from "../core/io/output";
import type { SourceDelays } from "../core/model/delays";
import type { ExpandedEan, Timetable } from "../core/model/ean";
import { entryScript, type Program } from "../core/program";
import { checkPlan, readOperatedEan } from "./operated-ean";
import { readFittingDelays } from "./read-delays";

export interface Disposition {
  readonly timetable: Timetable;
  /** Writes what a method has to say besides. */
  readonly report?: (output: Output) => void;
}

/** A method with its settings and inputs, ready for any number of scenarios. It touches no files. */
export type Dispatcher = (delays: SourceDelays) => Disposition | Promise<Disposition>;

export interface DispositionProgram extends Program {
  prepare(dataset: Dataset, ean: ExpandedEan): Dispatcher;
}

/** The entry script of a `DM_method`. */
export function dispositionScript(script: NodeJS.Module, method: DispositionProgram["prepare"]): DispositionProgram {
  const prepare = (dataset: Dataset, ean: ExpandedEan): Dispatcher => {
    if (dataset.config.boolean("DM_enable_consistency_checks")) checkPlan(dataset, ean);
    return method(dataset, ean);
  };
  const program = entryScript(script, {
    read(dataset) {
      const ean = readOperatedEan(dataset);
      return { ean, delays: readFittingDelays(dataset, ean), dispatch: prepare(dataset, ean) };
    },
    execute: ({ dispatch, delays }) => dispatch(delays),
    write(output, { timetable, report }, { ean }) {
      writeTimes(output, dispositionTimetableFile, ean.events, timetable);
      report?.(output);
    },
  });
  return { ...program, prepare };
}
