import { generatorScript } from "../delay-step";
import { uniformDelays } from "./uniform-distribution";

export default generatorScript(module, () => uniformDelays);
