import type { Targets } from "../core/target";

export const targets: Targets = {
  "lc-line-concept": {
    help: "choose lines from the pool and their frequencies",
    runs: { key: "lc_model", models: { cost: () => import("./cost/main") } },
  },
  "lc-line-concept-evaluate": {
    help: "cost, feasibility and travel times of the line concept",
    runs: () => import("./evaluation/main"),
  },
};
