import { entryScript } from "../../core/program";
import { readDirect } from "../direct/parameters";
import { directStep } from "../direct/step";
import { restrictedFrequencies } from "../parameters";

export default entryScript(
  module,
  directStep({
    read: (dataset, instance) => ({ ...readDirect(dataset, instance), rules: restrictedFrequencies(dataset.config) }),
  }),
);
