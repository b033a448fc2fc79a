import { optimisingScript } from "../decisions/optimising-step";
import { fixFsfs } from "./fixfsfs";

export default optimisingScript(module, (optimiser, { paths }) => fixFsfs(optimiser, paths), "DM1");
