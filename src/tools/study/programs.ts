import type { Targets } from "../../core/target";

export const targets: Targets = {
  study: {
    help: "run every combination of the settings in basis/Study.cnf, and compare the results",
    runs: () => import("./run/main"),
  },
  compare: { help: "show this dataset beside the one in OTHER=../name", runs: () => import("./compare/main") },
};
