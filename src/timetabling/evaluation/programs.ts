import type { Program } from "../../core/program";
import { runScript, type Targets } from "../../core/target";

/** The further evaluations are steps of their own: if one fails, the basic figures are written all the same. */
const periodic: Program = {
  async run(dataset) {
    await runScript(() => import("./main"), dataset);
    if (dataset.config.boolean("tim_cap_eval")) await runScript(() => import("./capacitated/main"), dataset);
    if (dataset.config.boolean("tim_eval_walking")) await runScript(() => import("./walking/main"), dataset);
  },
};

export const evaluationTargets: Targets = {
  "tim-timetable-evaluate": {
    help: "feasibility, slack and travel times of the timetable",
    runs: {
      key: "tim_concept",
      models: {
        periodic: () => Promise.resolve({ default: periodic }),
        aperiodic: () => import("./aperiodic/main"),
      },
    },
  },
};
