import { entryScript } from "../../core/program";
import { readWeightedSum } from "../direct/parameters";
import { directStep } from "../direct/step";

export default entryScript(module, directStep({ reportsGap: true, read: readWeightedSum }));
