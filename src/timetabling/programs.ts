import type { Targets } from "../core/target";
import { evaluationTargets } from "./evaluation/programs";
import { periodicModels } from "./periodic-models";

export const targets: Targets = {
  "tim-timetable": {
    help: "compute a timetable",
    runs: { key: "tim_concept", models: { periodic: periodicModels, aperiodic: () => import("./aperiodic/main") } },
  },
  ...evaluationTargets,
};
