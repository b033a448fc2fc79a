import { entryScript } from "../../core/program";
import { greedyByLines } from "../cost/greedy";
import { linePlanningStep } from "../step";

export default entryScript(
  module,
  linePlanningStep({ plan: ({ instance }) => ({ concept: greedyByLines(instance) }) }),
);
