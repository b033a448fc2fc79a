import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "./package-root";

export const PACKAGED_DATASETS = path.join(PACKAGE_ROOT, "datasets");

const dataset = (...basis: string[]): string[] => [
  "Makefile",
  ...["Config.cnf", ...basis].map((file) => `basis/${file}`),
];
const NETWORK = ["Stop.giv", "Edge.giv", "OD.giv"];

/** The files that each packaged folder comes with. Whatever else lies there is from a user's own runs. */
export const PACKAGED_FILES: ReadonlyMap<string, readonly string[]> = new Map([
  ["template", dataset()],
  ["dataset-generation", dataset()],
  ["toy", dataset(...NETWORK, "Headway.giv", "Load.giv", "Pool.giv", "Pool-Cost.giv", "Study.cnf")],
  ["city", dataset(...NETWORK, "Headway.giv", "Stop.giv.geo")],
  ["grid", dataset(...NETWORK)],
  ["ring", dataset(...NETWORK)],
  [
    "region",
    dataset(
      ...["Existing-Stop.giv", "Existing-Edge.giv", "Demand.giv"],
      ...["Node.giv", "Edge-Infrastructure.giv", "Edge-Walking.giv", "OD-Node.giv"],
    ),
  ],
  [
    "example-feed",
    ["agency", "calendar", "frequencies", "routes", "stop_times", "stops", "trips"].map((name) => `${name}.txt`),
  ],
]);

/** Relative paths, sorted. */
export function filesUnder(folder: string): string[] {
  const entries = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return entries.filter((file) => fs.statSync(path.join(folder, file)).isFile()).sort();
}

/** Copies a packaged folder as it came. The copy is writable even if the installation is not. */
export function copyPackaged(name: string, target: string): void {
  for (const file of PACKAGED_FILES.get(name) ?? []) {
    fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true });
    fs.writeFileSync(path.join(target, file), fs.readFileSync(path.join(PACKAGED_DATASETS, name, file)));
  }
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
