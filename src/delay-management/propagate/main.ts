import { dispositionScript } from "../disposition-step";
import { propagate } from "./propagate";

export default dispositionScript(module, ({ config }, ean) => {
  const maxWait = config.integer("DM_propagate_maxwait", { min: 0 });
  const swapHeadways = config.boolean("DM_propagate_swapHeadways");
  return (delays) => ({ timetable: propagate(ean, delays, maxWait, swapHeadways) });
});
