import { optimisingScript } from "../decisions/optimising-step";
import { priorityPercentage } from "../priorepair/priorepair";
import { passengerPrioFix } from "./passengerpriofix";

export default optimisingScript(
  module,
  (optimiser, { config, paths }) => passengerPrioFix(optimiser, paths, priorityPercentage(config)),
  "DM1",
);
