import fs from "node:fs";
import path from "node:path";
import type { Config, Overrides } from "../config/config";
import { readConfig } from "../config/read-config";
import { errors, type LinTimError } from "../errors";
import { limitOf } from "../limits";
import { readKeyValues } from "./key-values";
import { longestLine, readText } from "./text-file";
import { parseTable, type Table } from "./table";

export interface DatasetOptions {
  readonly configFile?: string;
  readonly overrides?: Overrides;
}

/** A dataset folder with its config: the one place from which steps read. Paths are relative to the folder. */
export class Dataset {
  private constructor(
    readonly folder: string,
    readonly configFile: string,
    readonly overrides: Overrides,
    readonly config: Config,
    private readonly onProblem?: (problem: LinTimError) => void,
  ) {}

  static open(folder: string, { configFile = "basis/Config.cnf", overrides = {} }: DatasetOptions = {}): Dataset {
    return new Dataset(path.resolve(folder), configFile, overrides, readConfig(folder, configFile).with(overrides));
  }

  with(overrides: Overrides): Dataset {
    const all = { ...this.overrides, ...overrides };
    return new Dataset(this.folder, this.configFile, all, this.config.with(overrides), this.onProblem);
  }

  /** The dataset with bad rows reported to `onProblem` and skipped, instead of ending the reading. */
  reportingTo(onProblem: (problem: LinTimError) => void): Dataset {
    return new Dataset(this.folder, this.configFile, this.overrides, this.config, onProblem);
  }

  /** The dataset with its config read again, as the next step sees it. */
  reopen(): Dataset {
    return Dataset.open(this.folder, this);
  }

  resolve(file: string): string {
    return path.resolve(this.folder, file);
  }

  /** The path of a format's file, as the config gives it. */
  fileOf(format: { readonly fileKey: string }): string {
    return this.config.string(format.fileKey);
  }

  hasFile(file: string): boolean {
    return fs.existsSync(this.resolve(file));
  }

  has(format: { readonly fileKey: string }): boolean {
    return this.hasFile(this.fileOf(format));
  }

  readText(file: string): string {
    const bytes = fs.statSync(this.resolve(file), { throwIfNoEntry: false })?.size ?? 0;
    limitOf(this.config, "max_file_megabytes", `megabytes in ${file}`)(bytes / 2 ** 20);
    const content = readText(this.resolve(file), file);
    limitOf(this.config, "max_line_characters", `characters in a line of ${file}`)(longestLine(content));
    return content;
  }

  /** The entries of a config or statistic file; none if it does not exist. */
  readKeyValues(file: string): Map<string, string> {
    const rows = this.hasFile(file) ? readKeyValues(this.resolve(file), file) : [];
    return new Map(rows.map(({ key, value }) => [key, value]));
  }

  /** Visits a table's rows. A catalogue error thrown by `visit` is given the row's file and line. */
  scan<Row>(format: Table<Row>, visit: (row: Row, line: number) => void): void {
    const file = this.fileOf(format);
    if (format.madeBy && !this.hasFile(file)) {
      throw errors.fileNotFound(file).explained(`Run \`make ${format.madeBy}\` first.`);
    }
    parseTable(this.readText(file), file, format.columns, visit, this.onProblem);
  }

  /** A table's rows, each converted as it is read, so that errors of `convert` name the line. */
  read<Row, Item = Row>(format: Table<Row>, convert?: (row: Row, index: number) => Item): Item[] {
    const items: Item[] = [];
    this.scan(format, (row) => items.push(convert ? convert(row, items.length) : (row as unknown as Item)));
    return items;
  }
}
