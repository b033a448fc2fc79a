import type { Targets } from "../core/target";

export const targets: Targets = {
  "dg-generate-dataset": {
    help: "generate the artificial dataset ../<ptn_name>",
    runs: {
      key: "dg_model",
      models: { parametrized_city: () => import("./parametrized-city/main"), ring: () => import("./ring/main") },
    },
  },
};
