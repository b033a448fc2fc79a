import fs from "node:fs";
import path from "node:path";
import type { Dataset } from "../../core/io/dataset";
import { log } from "../../core/log";
import type { Step } from "../../core/program";

/** A step that deletes what `find` lists. Nothing is loaded after that, so it may delete the build that runs it. */
export function deletingStep(find: (dataset: Dataset) => string[]): Step<undefined, string[], string[]> {
  return {
    read: find,
    execute: (entries) => entries,
    write(_, entries) {
      for (const entry of entries) {
        fs.rmSync(entry, { recursive: true, force: true });
        log.info(`Deleted ${path.relative(".", entry)}`);
      }
    },
  };
}
