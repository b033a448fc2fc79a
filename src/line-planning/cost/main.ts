import { writeLineConcept } from "../../core/files/lines";
import { log } from "../../core/log";
import { entryScript } from "../../core/program";
import { configuredSolver } from "../../core/solver/configured";
import { describeSolution } from "../../core/solver/solver";
import { readInstance } from "../instance";
import { cheapestConcept } from "./cost";

export default entryScript(module, {
  read: (dataset) => ({ instance: readInstance(dataset), solver: configuredSolver(dataset, "lc") }),
  async execute({ instance, solver }) {
    const { concept, solution } = await cheapestConcept(instance, solver);
    log.info(`Line concept with ${describeSolution(solution)}`);
    return concept;
  },
  write: (output, concept) => writeLineConcept(output, concept),
});
