// LinTim's datasets, its recorded outputs and the public benchmarks belong to others and are not part of this project.
// Tests and benchmarks use them if they lie in the folder LINTIM_REFERENCE, by default `shared` beside the checkout.
import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../core/package-root";
import { Scratch } from "./scratch";

const REFERENCE = process.env.LINTIM_REFERENCE ?? path.join(PACKAGE_ROOT, "../shared");

export const hasReference = fs.existsSync(path.join(REFERENCE, "golden"));

export function referencePath(...parts: string[]): string {
  return path.join(REFERENCE, ...parts);
}

export function lintimDataset(name: string): string {
  return referencePath("lintim/datasets", name);
}

/** One of LinTim's datasets as it is after a recorded step, such as `afterStep("toy", "23-ean")`. */
export function afterStep(dataset: string, step: string): Scratch {
  const folder = referencePath("golden", dataset, step);
  const base = /^base;(.*)$/m.exec(fs.readFileSync(path.join(folder, "case.cnf"), "utf8"))?.[1].trim();
  const scratch = base ? afterStep(dataset, base) : new Scratch(lintimDataset(dataset));
  for (const part of ["input", "output"].map((name) => path.join(folder, name))) {
    if (fs.existsSync(part)) scratch.overlay(part);
  }
  return scratch;
}
