import { entryScript } from "../../core/program";
import { referencePricesFile } from "../files";
import { priceMatrixStep } from "../given-tariff";

export default entryScript(module, priceMatrixStep(referencePricesFile));
