import { optimisingScript } from "../decisions/optimising-step";
import { fixFrfs } from "./fixfrfs";

export default optimisingScript(module, (optimiser, { paths }) => fixFrfs(optimiser, paths), "DM1");
