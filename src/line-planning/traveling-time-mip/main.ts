import { changeBounds, travelTimes } from "../../core/config/time-model";
import { readOd } from "../../core/files/od";
import { entryScript } from "../../core/program";
import { budgetOf, linePlanningStep, vehicleCapacity } from "../step";
import { travelingTimeConcept, type TravelingTimeParameters } from "./traveling-time";

export default entryScript(
  module,
  linePlanningStep({
    bounded: (config) => config.boolean("lc_traveling_time_mip_use_loads"),
    read(dataset, { ptn }): TravelingTimeParameters {
      const { config } = dataset;
      const minimize = config.choice("lc_traveling_time_mip_minimize", ["time", "cost"]);
      return {
        od: readOd(dataset, ptn),
        times: travelTimes(config, ptn),
        transferTime: changeBounds(config).lower + config.number("ean_change_penalty", { min: 0 }),
        capacity: vehicleCapacity(config),
        minimize,
        budget: minimize === "time" ? budgetOf(config) : config.limit("lc_traveling_time_mip_time_budget"),
        integerFlows: config.boolean("lc_traveling_time_mip_integer_flows"),
        integerFrequencies: config.boolean("lc_traveling_time_mip_integer_frequencies"),
      };
    },
    plan: ({ instance, solver }, parameters) => travelingTimeConcept(instance, parameters, solver),
  }),
);
