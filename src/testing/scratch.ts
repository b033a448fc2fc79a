import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Overrides } from "../core/config/config";
import { GLOBAL_CONFIG } from "../core/config/read-config";
import { Dataset } from "../core/io/dataset";
import { readStatistic } from "../core/io/statistic";
import {
  baseMakefileStub,
  copyPackaged,
  filesUnder,
  PACKAGED_DATASETS,
  PACKAGED_FILES,
} from "../core/packaged-datasets";

export interface MakeResult {
  readonly status: number | null;
  readonly output: string;
}

/** A dataset copy in a temporary LinTim tree, for tests and benchmarks. */
export class Scratch {
  readonly folder: string;
  private readonly root = fs.mkdtempSync(path.join(os.tmpdir(), "lintim-"));

  /** @param source the name of a folder in `datasets`, or the path of any dataset folder */
  constructor(source = "template") {
    this.folder = path.join(this.root, "datasets", "scratch");
    this.write("../Base-Makefile", baseMakefileStub());
    this.write("../Global-Config.cnf", fs.readFileSync(GLOBAL_CONFIG));
    this.write("Makefile", "include ../Base-Makefile\n");
    if (PACKAGED_FILES.has(source)) copyPackaged(source, this.folder);
    else this.overlay(source.includes("/") ? source : path.join(PACKAGED_DATASETS, source));
  }

  /** Copies the contents of a folder's files, not their permissions. */
  overlay(source: string, keeps: (file: string) => boolean = () => true): this {
    for (const file of filesUnder(source).filter(keeps)) this.write(file, fs.readFileSync(path.join(source, file)));
    return this;
  }

  path(file: string): string {
    return path.join(this.folder, file);
  }

  has(file: string): boolean {
    return fs.existsSync(this.path(file));
  }

  write(file: string, content: string | Uint8Array): this {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), content);
    return this;
  }

  writeRows(file: string, rows: readonly (readonly (string | number | boolean)[])[]): this {
    return this.write(file, rows.map((row) => `${row.join("; ")}\n`).join(""));
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), "utf8");
  }

  /** The text of every file, to tell whether anything has changed. */
  contents(): Record<string, string> {
    return Object.fromEntries(filesUnder(this.folder).map((file) => [file, this.read(file)]));
  }

  /** A table's cells, read without the product's reader so that it can serve as a check on it. */
  rows(file: string): string[][] {
    const lines = this.read(file)
      .split("\n")
      .map((line) => line.split("#")[0].trim());
    return lines.filter(Boolean).map((line) => line.split(";").map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")));
  }

  open(overrides: Overrides = {}): Dataset {
    return Dataset.open(this.folder, { overrides });
  }

  statistic(): Record<string, string> {
    return Object.fromEntries(readStatistic(this.open()));
  }

  /** Runs make as a user does, with targets separated by blanks. */
  make(targets: string, overrides: Overrides = {}, environment: NodeJS.ProcessEnv = {}): MakeResult {
    const settings = Object.entries(overrides).map(([key, value]) => `${key}=${value}`);
    const run = spawnSync("make", ["-s", ...targets.split(" "), ...settings], {
      cwd: this.folder,
      // An outer make would hand down its own command line.
      env: { ...process.env, MAKEFLAGS: "", ...environment },
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    return { status: run.status, output: run.stdout + run.stderr };
  }

  /** Like `make`, but a failure throws. */
  run(targets: string, overrides: Overrides = {}, environment: NodeJS.ProcessEnv = {}): string {
    const { status, output } = this.make(targets, overrides, environment);
    if (status !== 0) throw new Error(`make ${targets} failed:\n${output.slice(-2000)}`);
    return output;
  }

  /** Removes it after the work. */
  use(work: (scratch: Scratch) => void): void {
    try {
      work(this);
    } finally {
      this.remove();
    }
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}

/** Gives `work` a scratch dataset and removes it afterwards. */
export async function withScratch<T>(source: string, work: (scratch: Scratch) => T | Promise<T>): Promise<T> {
  const scratch = new Scratch(source);
  try {
    return await work(scratch);
  } finally {
    scratch.remove();
  }
}
