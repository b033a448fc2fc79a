import type { Choice, Targets } from "../core/target";
import { annealingModels } from "./anneal/programs";
import { evaluationTargets } from "./evaluation/programs";

const periodicModels: Choice = {
  key: "tim_model",
  models: {
    MATCH: () => import("./match/main"),
    ...annealingModels,
  },
};

export const targets: Targets = {
  "tim-timetable": {
    help: "compute a timetable",
    runs: { key: "tim_concept", models: { periodic: periodicModels } },
  },
  ...evaluationTargets,
};
