import type { Targets } from "../../core/target";

export const targets: Targets = {
  clone: { help: "copy the dataset to <name>.clone", runs: () => import("./clone/main") },
  clean: { help: "delete logs, line concept, EANs, delays and pictures", runs: () => import("./clean/main") },
  "clean-src": { help: "delete the build, which the next target makes anew", runs: () => import("./clean-src/main") },
  "all-clean": { help: "clean, then clean-src", runs: () => import("./all-clean/main") },
};
