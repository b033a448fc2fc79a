import type { Targets } from "../core/target";

export const targets: Targets = {
  "dm-delays": {
    help: "generate source delays",
    runs: {
      key: "delays_generator",
      models: { uniform_distribution: () => import("./delays/uniform-distribution/main") },
    },
  },
  "dm-disposition-timetable": {
    help: "decide which connections to hold, and compute the delayed timetable",
    runs: { key: "DM_method", models: { propagate: () => import("./propagate/main") } },
  },
  "dm-disposition-timetable-evaluate": {
    help: "feasibility, missed changes and delays of the disposition timetable",
    runs: () => import("./evaluation/main"),
  },
};
