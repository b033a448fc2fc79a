import { readOd } from "../../core/files/od";
import { entryScript } from "../../core/program";
import { mostDirectConcept } from "../direct/direct";
import { vehicleCapacity } from "../parameters";
import { linePlanningStep } from "../step";

export default entryScript(
  module,
  linePlanningStep({
    read: (dataset, { ptn }) => ({ od: readOd(dataset, ptn), capacity: vehicleCapacity(dataset.config) }),
    plan: ({ instance, solver }, input) =>
      mostDirectConcept(instance, { ...input, edgeCost: (edge) => edge.length, relaxed: true }, solver),
  }),
);
