import { entryScript } from "../../core/program";
import { poolStep } from "../step";
import { treeModel } from "./model";

export default entryScript(module, poolStep(treeModel()));
