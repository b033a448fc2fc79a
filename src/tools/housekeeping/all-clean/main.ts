import { entryScript } from "../../../core/program";
import { rebuildable } from "../clean-src/build";
import { resultsIn } from "../clean/results";
import { deletingStep } from "../deleting-step";

export default entryScript(
  module,
  deletingStep((dataset) => [...resultsIn(dataset), ...rebuildable()]),
);
