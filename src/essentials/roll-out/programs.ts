import type { Targets } from "../../core/target";

export const targets: Targets = {
  "ro-rollout": {
    help: "expand the periodic timetable over a time window",
    runs: () => import("./rollout/main"),
  },
};
