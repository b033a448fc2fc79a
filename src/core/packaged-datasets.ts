import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "./package-root";

export const PACKAGED_DATASETS = path.join(PACKAGE_ROOT, "datasets");

/** What a user's own runs leave in a packaged dataset, and what must not leak into a copy of it. */
const LEFTOVERS = /^(?!basis\/)[^/]+\/|(State|Private|After)-Config\.cnf$|\.(lp|log)$/;

/** Relative paths, sorted. */
export function filesUnder(folder: string): string[] {
  const entries = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return entries.filter((file) => fs.statSync(path.join(folder, file)).isFile()).sort();
}

/** The files that a packaged dataset comes with, relative to its folder. */
export function packagedFiles(name: string): string[] {
  return filesUnder(path.join(PACKAGED_DATASETS, name)).filter((file) => !LEFTOVERS.test(file));
}

/** A Base-Makefile for a folder anywhere, which hands over to that of this installation. */
export function baseMakefileStub(): string {
  const root = PACKAGE_ROOT.replaceAll("$", "$$$$").replaceAll("#", "\\#");
  return [
    "# Runs the datasets of this folder on lintim-ts. If that moves, run `lintim init` here again.",
    `LINTIM_HOME := ${root}`,
    `include ${root.replaceAll(" ", "\\ ")}/datasets/Base-Makefile`,
    "",
  ].join("\n");
}
