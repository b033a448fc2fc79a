import { optimisingScript } from "../decisions/optimising-step";
import { earlyfix } from "./earlyfix";

export default optimisingScript(module, (optimiser) => earlyfix(optimiser));
