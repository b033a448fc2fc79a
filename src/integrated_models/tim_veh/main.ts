import { readLineConcept } from "../../core/files/lines";
import { readPeriodicEan } from "../../core/files/periodic-ean";
import { readPtn } from "../../core/files/ptn";
import { timeFactors, vehicleParameters } from "../parameters";
import { integratedScript, startingTimetable } from "../step";
import { lineRuns } from "../vehicles/vehicles";
import { writePlan } from "../write-plan";
import { timVehProblem } from "./tim-veh";

export default integratedScript(module, {
  prefix: "tim_veh",
  read(dataset) {
    const { config } = dataset;
    const ptn = readPtn(dataset);
    const concept = readLineConcept(dataset, ptn);
    const ean = readPeriodicEan(dataset);
    const parameters = vehicleParameters(config, ptn, {
      allowsEmptyTrips: config.boolean("tim_veh_allow_empty_trips"),
      usesLowerBound: config.boolean("tim_veh_use_lower_bound"),
    });
    const problem = timVehProblem(ean, lineRuns(ptn, concept, ean), parameters, timeFactors(config).travel);
    return { problem, concept, start: startingTimetable(dataset, ean) };
  },
  write: (output, { problem, concept }, plan) => writePlan(output, problem, plan, concept),
});
