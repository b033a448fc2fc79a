import type { Targets } from "../../core/target";

export const evaluationTargets: Targets = {
  "tim-timetable-evaluate": {
    help: "feasibility, slack and travel times of the timetable",
    runs: () => import("./main"),
  },
};
