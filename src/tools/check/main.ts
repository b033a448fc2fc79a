import { groupBy } from "../../core/collections";
import { errors } from "../../core/errors";
import { log } from "../../core/log";
import type { Program } from "../../core/program";
import { checkConfig } from "./check-config";
import { checkDemand, checkInfrastructure, checkLines, checkPtn } from "./check-network";
import { checkOperations, checkTimetable } from "./check-timetable";
import { type Finding, Inspection } from "./inspection";
import { nextStep } from "./next-step";

/** One stale file can misfit in thousands of rows, which all have the same remedy. */
const SHOWN_ALIKE = 10;

function show(findings: readonly Finding[]): void {
  const kindOf = ({ problem }: Finding): string => `${problem.place?.file} ${problem.text.replace(/-?[\d.]+/g, "")}`;
  for (const alike of groupBy(findings, kindOf).values()) {
    const shown = log.shows("DEBUG") ? alike : alike.slice(0, SHOWN_ALIKE);
    for (const { problem } of shown) log.write("ERROR", problem.message);
    if (shown.length < alike.length)
      log.write("ERROR", `... and ${alike.length - shown.length} more like this, listed at DEBUG`);
  }
}

const check: Program = {
  run(dataset) {
    const inspection = new Inspection(dataset);
    checkConfig(inspection);
    checkInfrastructure(inspection);
    const ptn = checkPtn(inspection);
    checkDemand(inspection, ptn);
    const concept = ptn && checkLines(inspection, ptn);
    inspection.attempt(() => checkOperations(inspection, checkTimetable(inspection, concept)));

    const { findings } = inspection;
    show(findings);
    const next = `Next: ${nextStep(dataset, findings)}.`;
    if (findings.length > 0) throw errors.invalidInput(`Found ${findings.length} problem(s). ${next}`);
    log.info(`No problems found. ${next}`);
    return Promise.resolve();
  },
};

export default check;
