import fs from "node:fs";
import path from "node:path";
import { errors, messageOf } from "../../core/errors";
import { Dataset } from "../../core/io/dataset";
import { LOCK_FOLDER } from "../../core/io/run-lock";
import { log } from "../../core/log";

/** Copies a dataset to `<name>.<suffix>`, where its relative includes still hold. Other files of an earlier copy stay. */
export function copyBeside(dataset: Dataset, suffix: string): Dataset {
  const folder = `${dataset.folder}.${suffix}`;
  const shown = path.relative(dataset.folder, folder);
  try {
    // Through a link, later steps in the copy would change the original.
    fs.cpSync(dataset.folder, folder, {
      recursive: true,
      dereference: true,
      preserveTimestamps: true,
      filter: (file) => path.basename(file) !== LOCK_FOLDER,
    });
  } catch (error) {
    throw errors.notWritable(shown).explained(messageOf(error));
  }
  log.info(`Copied the dataset to ${shown}`);
  return Dataset.open(folder, dataset);
}
