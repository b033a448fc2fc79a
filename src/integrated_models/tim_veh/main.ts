import { readGivenLines, startingTimetable } from "../given-plan";
import { firstTimeUnit, timeFactors, vehicleParameters } from "../parameters";
import { integratedScript } from "../step";
import { lineRuns } from "../vehicles/vehicles";
import { writePlan } from "../write-plan";
import { timVehProblem } from "./tim-veh";

export default integratedScript(module, {
  prefix: "tim_veh",
  read(dataset) {
    const { config } = dataset;
    const { ptn, concept, ean, unbuffered } = readGivenLines(dataset);
    const parameters = vehicleParameters(config, ptn, {
      allowsEmptyTrips: config.boolean("tim_veh_allow_empty_trips"),
      usesLowerBound: config.boolean("tim_veh_use_lower_bound"),
    });
    const problem = timVehProblem(ean, lineRuns(ptn, concept, ean), parameters, timeFactors(config).travel);
    return { problem, concept, unbuffered, start: startingTimetable(dataset, ean, firstTimeUnit(config)) };
  },
  write: (output, { problem, concept, unbuffered }, plan) =>
    writePlan(output, { ...problem, ean: unbuffered }, plan, concept),
});
