import { entryScript } from "../../core/program";
import { costWeightOf, readDirect } from "./parameters";
import { directStep } from "./step";

export default entryScript(
  module,
  directStep({
    options: ["fixed lines"],
    read: (dataset, instance) => ({
      ...readDirect(dataset, instance),
      costWeight: dataset.config.boolean("lc_direct_optimize_costs") ? costWeightOf(dataset.config) : 0,
    }),
  }),
);
