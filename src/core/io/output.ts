import fs from "node:fs";
import path from "node:path";
import { errors, messageOf, systemCodeOf } from "../errors";
import { log } from "../log";
import type { Dataset } from "./dataset";
import { formatRows, type Table } from "./table";

/** The results of one step. They go to temporary files, which replace the real ones only when all are complete. */
export class Output {
  /** Final path to temporary path. */
  private readonly staged = new Map<string, string>();
  private readonly obsolete = new Set<string>();

  private constructor(readonly dataset: Dataset) {}

  static async transaction(dataset: Dataset, write: (output: Output) => void | Promise<void>): Promise<void> {
    const output = new Output(dataset);
    try {
      await write(output);
      output.commit();
    } finally {
      for (const temporary of output.staged.values()) fs.rmSync(temporary, { force: true });
    }
  }

  table<Row>(format: Table<Row>, rows: Iterable<Row>): void {
    const { header, headerMark = "# " } = format;
    const comment = typeof header === "object" ? this.dataset.config.string(header.key) : header;
    this.stage(this.dataset.fileOf(format), (descriptor) => {
      if (comment !== undefined) fs.writeFileSync(descriptor, `${headerMark}${comment}\n`);
      for (const chunk of formatRows(format, rows)) fs.writeFileSync(descriptor, chunk);
    });
  }

  file(file: string, content: string | Uint8Array): void {
    this.stage(file, (descriptor) => fs.writeFileSync(descriptor, content));
  }

  /** Deletes a file once the other results are in place. */
  remove(file: string): void {
    this.obsolete.add(this.dataset.resolve(file));
  }

  private stage(file: string, fill: (descriptor: number) => void): void {
    log.debug(`Writing to file ${file}`);
    const target = this.dataset.resolve(file);
    const temporary = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
    if (fs.existsSync(target) && fs.statSync(target).isDirectory()) {
      throw errors.notWritable(file).explained("It is a folder.");
    }
    try {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      const descriptor = fs.openSync(temporary, "w");
      this.staged.set(target, temporary);
      try {
        fill(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    } catch (error) {
      throw systemCodeOf(error)?.startsWith("E") ? errors.notWritable(file).explained(messageOf(error)) : error;
    }
  }

  private commit(): void {
    for (const [target, temporary] of this.staged) fs.renameSync(temporary, target);
    for (const file of this.obsolete) if (!this.staged.has(file)) fs.rmSync(file, { force: true });
    this.staged.clear();
  }
}
