import type { Targets } from "../../core/target";

export const targets: Targets = {
  check: {
    help: "report every problem in the dataset's files, and the next step",
    runs: () => import("./main"),
    concurrent: true,
  },
};
