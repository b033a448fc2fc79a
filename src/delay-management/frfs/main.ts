import { optimisingScript } from "../decisions/optimising-step";
import { frfs } from "./frfs";

export default optimisingScript(module, frfs);
