import type { Targets } from "../../core/target";

export const targets: Targets = {
  ean: {
    help: "build the periodic event-activity network and route the passengers through it",
    runs: () => import("./build/main"),
  },
};
