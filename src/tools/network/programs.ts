import type { Targets } from "../../core/target";

export const targets: Targets = {
  "ptn-evaluate": { help: "evaluate the PTN", runs: () => import("./evaluation/main") },
  "ptn-headways": { help: "give every edge the default headway", runs: () => import("./headways/main") },
  "ptn-preprocess-walking": {
    help: "keep only the shortest footpaths of each node with demand",
    runs: () => import("./preprocess-walking/main"),
  },
  "ptn-directify": {
    help: "copy the dataset to <name>.directed, with an edge and a line for each direction",
    runs: () => import("./directify/main"),
  },
};
