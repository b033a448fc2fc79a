import fs from "node:fs";
import path from "node:path";
import { errors, messageOf, systemCodeOf } from "../errors";
import { log } from "../log";
import type { Dataset } from "./dataset";
import { RunLock } from "./run-lock";
import { formatRows, type Table } from "./table";

/** The results of one step. They go to temporary files, which replace the real ones only when all are complete. */
export class Output {
  private constructor(
    readonly dataset: Dataset,
    private readonly lock: RunLock,
  ) {}

  static transaction(dataset: Dataset, write: (output: Output) => void | Promise<void>): Promise<void> {
    return RunLock.hold(dataset.folder, async (lock) => {
      try {
        await write(new Output(dataset, lock));
        writing("of results", () => lock.commit());
      } finally {
        lock.settle();
      }
    });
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

  /** Deletes a file when the results are put in place, unless it is one of them. */
  remove(file: string): void {
    writing(file, () => this.lock.announce({ target: this.dataset.resolve(file) }));
  }

  private stage(file: string, fill: (descriptor: number) => void): void {
    log.debug(`Writing to file ${file}`);
    const target = this.dataset.resolve(file);
    const temporary = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
    if (fs.existsSync(target) && fs.statSync(target).isDirectory()) {
      throw errors.notWritable(file).explained("It is a folder.");
    }
    writing(file, () => {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      this.lock.announce({ target, temporary });
      const descriptor = fs.openSync(temporary, "w");
      try {
        fill(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    });
  }
}

/** Turns a failed system call into error O1. */
function writing(file: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw /^E[A-Z]+$/.test(systemCodeOf(error) ?? "") ? errors.notWritable(file).explained(messageOf(error)) : error;
  }
}
