import { readOd } from "../../core/files/od";
import { entryScript } from "../../core/program";
import { vehicleCapacity } from "../parameters";
import { linePlanningStep } from "../step";
import { equilibriumConcept } from "./game";

export default entryScript(
  module,
  linePlanningStep({
    read: (dataset, { ptn }) => ({
      od: readOd(dataset, ptn),
      capacity: vehicleCapacity(dataset.config),
      minimalFrequency: dataset.config.integer("lc_minimal_global_frequency", { min: 0 }),
    }),
    plan: ({ instance, solver }, parameters) => equilibriumConcept(instance, parameters, solver),
  }),
);
