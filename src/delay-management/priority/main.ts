import { optimisingScript } from "../decisions/optimising-step";
import { priorityPercentage } from "../priorepair/priorepair";
import { priority } from "./priority";

export default optimisingScript(module, (optimiser, { config }) => priority(optimiser, priorityPercentage(config)));
