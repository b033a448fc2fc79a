import { entryScript } from "../../core/program";
import { greedyByEdges } from "../cost/greedy";
import { linePlanningStep } from "../step";

export default entryScript(
  module,
  linePlanningStep({ plan: ({ instance }) => ({ concept: greedyByEdges(instance) }) }),
);
