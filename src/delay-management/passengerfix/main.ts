import { optimisingScript } from "../decisions/optimising-step";
import { passengerFix } from "./passengerfix";

export default optimisingScript(module, (optimiser, { paths }) => passengerFix(optimiser, paths), "DM1");
