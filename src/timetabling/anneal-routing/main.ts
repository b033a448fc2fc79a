import { readOd } from "../../core/files/od";
import { annealOptions } from "../anneal/options";
import { periodicProgram } from "../periodic-program";
import { annealRouting } from "./anneal-routing";

export default periodicProgram(module, {
  name: "anneal_routing",
  oldTimetable: "optional",
  configure: (config) => ({
    changePenalty: config.number("ean_change_penalty", { min: 0 }),
    options: annealOptions(config, "perceived travel time"),
  }),
  read: (dataset) => readOd(dataset),
  solve: ({ ean, period, start }, { changePenalty, options }, od) =>
    annealRouting(ean, od, period, changePenalty, { ...options, start }),
});
