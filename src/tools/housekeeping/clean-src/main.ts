import { entryScript } from "../../../core/program";
import { deletingStep } from "../deleting-step";
import { rebuildable } from "./build";

export default entryScript(
  module,
  deletingStep(() => rebuildable()),
);
