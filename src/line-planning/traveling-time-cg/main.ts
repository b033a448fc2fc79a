import { lineConceptFile, readLineConcept } from "../../core/files/lines";
import { readOd } from "../../core/files/od";
import { entryScript } from "../../core/program";
import { frequenciesOf } from "../instance";
import { budgetOf } from "../parameters";
import { linePlanningStep } from "../step";
import { type LineSelectionParameters, selectLines } from "./traveling-time-cg";

export default entryScript(
  module,
  linePlanningStep({
    bounded: () => false,
    read(dataset, { ptn }): LineSelectionParameters {
      const { config } = dataset;
      const type = config.integer("lc_traveling_time_cg_constraint_type", { min: 1, max: 4 });
      const givenFiles = [1, 2, 3]
        .filter((k) => config.boolean(`lc_traveling_time_cg_add_sol_${k}`))
        .map((k) => ({ ...lineConceptFile, fileKey: `lc_traveling_time_cg_add_sol_${k}_name`, madeBy: undefined }));
      return {
        od: readOd(dataset, ptn),
        budget: budgetOf(config),
        accessWeight: config.number("lc_traveling_time_cg_weight_od_edge", { min: 0 }),
        linking: { perEdge: type % 2 === 0, perPair: type > 2 },
        shortestPaths: config.integer("lc_traveling_time_cg_k_shortest_paths", { min: 0 }),
        cover: config.boolean("lc_traveling_time_cg_cover"),
        givenConcepts: givenFiles.map((file) => frequenciesOf(readLineConcept(dataset, ptn, file))),
        maxIterations: config.integer("lc_traveling_time_cg_max_iterations", { min: 1 }),
        gap: config.number("lc_traveling_time_cg_termination_value", { min: 0 }),
        solveInteger: config.boolean("lc_traveling_time_cg_solve_ip"),
      };
    },
    plan: ({ instance, solver }, parameters) => selectLines(instance, parameters, solver),
  }),
);
