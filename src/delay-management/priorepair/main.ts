import { Scenario } from "../decisions/scenario";
import { dispositionScript } from "../disposition-step";
import { priorepair, priorityPercentage } from "./priorepair";

export default dispositionScript(module, ({ config }, ean) => {
  const percentage = priorityPercentage(config);
  return (delays) => ({ timetable: priorepair(new Scenario(ean, delays), percentage) });
});
