import { optimisingScript } from "../decisions/optimising-step";
import { fsfs } from "./fsfs";

export default optimisingScript(module, (optimiser) => fsfs(optimiser));
