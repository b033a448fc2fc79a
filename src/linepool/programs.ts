import type { Targets } from "../core/target";

export const targets: Targets = {
  "lpool-line-pool": {
    help: "generate candidate lines and their costs",
    runs: {
      key: "lpool_model",
      models: { tree_based: () => import("./tree-based/main") },
      aliases: { tree_heuristic: "tree_based" },
    },
  },
};
