import type { Choice, Targets } from "../core/target";

const periodicModels: Choice = {
  key: "tim_model",
  models: {
    MATCH: () => import("./match/main"),
    anneal: () => import("./anneal/main"),
  },
};

export const targets: Targets = {
  "tim-timetable": {
    help: "compute a timetable",
    runs: { key: "tim_concept", models: { periodic: periodicModels } },
  },
  "tim-timetable-evaluate": {
    help: "feasibility, slack and travel times of the timetable",
    runs: () => import("./evaluation/main"),
  },
};
