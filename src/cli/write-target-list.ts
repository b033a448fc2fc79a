// The last step of the build: tells Base-Makefile which targets exist. Make takes this file's age for the build's.
import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../core/package-root";
import { TARGETS } from "./targets";

fs.writeFileSync(path.join(PACKAGE_ROOT, "dist/targets.mk"), `LINTIM_TARGETS := ${Object.keys(TARGETS).join(" ")}\n`);
