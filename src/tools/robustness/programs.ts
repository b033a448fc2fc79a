import type { Targets } from "../../core/target";

export const targets: Targets = {
  "int-rob-ml-key-features": {
    help: "write the key features from which an oracle predicts robustness",
    runs: () => import("./key-features/main"),
  },
  "int-rob-ml-algo": {
    help: "make the expanded timetable more robust, by local search or a genetic algorithm",
    runs: {
      key: "rob_use_genetic_algorithm",
      models: { false: () => import("./local-search/main"), true: () => import("./genetic/main") },
    },
  },
};
