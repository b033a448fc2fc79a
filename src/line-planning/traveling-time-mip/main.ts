import { changeBounds, changePenaltyOf, travelTimes } from "../../core/config/time-model";
import { readOd } from "../../core/files/od";
import { entryScript } from "../../core/program";
import { budgetOf, vehicleCapacity } from "../parameters";
import { linePlanningStep } from "../step";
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
        transferTime: changeBounds(config).lower + changePenaltyOf(config),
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
