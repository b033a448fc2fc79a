import type { Targets } from "../core/target";

export const targets: Targets = {
  "lpool-line-pool": {
    help: "generate candidate lines and their costs",
    runs: {
      key: "lpool_model",
      models: {
        tree_based: () => import("./tree-based/main"),
        restricted_line_duration: () => import("./restricted-line-duration/main"),
        k_shortest_paths: () => import("./k-shortest-paths/main"),
        "terminal-to-terminal": () => import("./terminal-to-terminal/main"),
        "center-periphery": () => import("./center-periphery/main"),
      },
      aliases: { tree_heuristic: "tree_based" },
    },
  },
  "lpool-line-pool-cost": { help: "compute the costs of a given pool", runs: () => import("./costs/main") },
  "lpool-line-pool-evaluate": {
    help: "size, cost and travel time of the pool",
    runs: () => import("./evaluation/main"),
  },
};
