import { entryScript } from "../../core/program";
import { priceMatrixFile } from "../files";
import { priceMatrixStep } from "../given-tariff";

export default entryScript(module, priceMatrixStep(priceMatrixFile));
