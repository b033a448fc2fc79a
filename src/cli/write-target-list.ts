// The last step of the build: notes which targets exist, and where. Make takes the age of targets.mk for the build's.
import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../core/package-root";
import type { Targets } from "../core/target";
import { TABLE_INDEX } from "./table-index";
import { TARGETS } from "./targets";

const dist = path.join(PACKAGE_ROOT, "dist");
const tables = Object.entries(require.cache).flatMap(([file, loaded]) => {
  const { targets = {} } = loaded?.exports as { targets?: Targets };
  return Object.keys(targets)
    .filter((name) => targets[name] === TARGETS[name])
    .map((name) => [name, path.relative(dist, file).replace(/\.js$/, "")]);
});
fs.writeFileSync(TABLE_INDEX, JSON.stringify(tables));
fs.writeFileSync(path.join(dist, "targets.mk"), `LINTIM_TARGETS := ${Object.keys(TARGETS).join(" ")}\n`);
