import fs from "node:fs";
import { runsIn } from "../core/io/run-lock";
import { log } from "../core/log";
import type { Program } from "../core/program";

/** Leaves a request for the run that is working in the dataset. A file also reaches a run on another machine. */
export function stopProgram(request: string): Program {
  return {
    run(dataset) {
      const run = runsIn(dataset.folder).find((candidate) => candidate.alive);
      if (run) fs.writeFileSync(dataset.resolve(request), "");
      log.info(run ? `Asked process ${run.pid} on ${run.host} to stop` : "Nothing is running in this dataset");
      return Promise.resolve();
    },
  };
}
