import { readLineConcept } from "../../core/files/lines";
import { readOd } from "../../core/files/od";
import { readPtn } from "../../core/files/ptn";
import { operated } from "../../core/model/line";
import { startingTimetable } from "../given-plan";
import { passengerParameters } from "../parameters";
import { PAIR_ORDERS, PATH_ORDERS } from "../passengers/demand";
import { transferStations } from "../passengers/transfer-stations";
import { integratedScript, UNBUFFERED, valuesText } from "../step";
import { writePlan } from "../write-plan";
import { timPassObjectives, timPassProblem } from "./tim-pass";

export default integratedScript(module, {
  prefix: "tim_pass",
  overrides: UNBUFFERED,
  async read(dataset, { budget }) {
    const { config } = dataset;
    const ptn = readPtn(dataset);
    const concept = readLineConcept(dataset, ptn);
    const problem = timPassProblem(ptn, concept, readOd(dataset, ptn), {
      ...passengerParameters(config, "tim_pass", [...PAIR_ORDERS, ...PATH_ORDERS]),
      usesCycleBase: config.boolean("tim_pass_use_cycle_base"),
      transferStations: config.boolean("tim_pass_restrict_transfer_stations")
        ? await transferStations(ptn, operated(concept), budget.part(0.1).rest())
        : undefined,
    });
    return { problem, concept, start: startingTimetable(dataset, problem.ean) };
  },
  write(output, { problem, concept }, plan) {
    writePlan(output, problem, plan, concept);
    output.file(output.dataset.config.string("filename_objectives_file"), valuesText(timPassObjectives(problem, plan)));
  },
});
