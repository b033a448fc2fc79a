import { schedulingScript } from "../scheduling-step";
import { minimalDecomposition } from "./mdm";

export default schedulingScript(module, minimalDecomposition);
