import type { Targets } from "../core/target";

export const targets: Targets = {
  "sl-stop-location": {
    help: "place stops and write the PTN",
    runs: {
      key: "sl_model",
      models: {
        dsl: () => import("./dsl/main"),
        greedy: () => import("./greedy/main"),
        "dsl-tt": () => import("./dsl-tt/main"),
        "dsl-tt-2": () => import("./dsl-tt-2/main"),
        tt: () => import("./tt/main"),
        all: () => import("./all/main"),
      },
    },
  },
  "sl-evaluate": {
    help: "evaluate the PTN and how it covers the demand points",
    runs: () => import("./evaluation/main"),
  },
};
