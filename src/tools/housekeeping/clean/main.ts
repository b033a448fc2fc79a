import { entryScript } from "../../../core/program";
import { deletingStep } from "../deleting-step";
import { resultsIn } from "./results";

export default entryScript(module, deletingStep(resultsIn));
