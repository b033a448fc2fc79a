import { periodicProgram } from "../periodic-program";
import { configuredPropagation } from "./step";

export default periodicProgram(module, {
  name: "con_prop",
  configure: configuredPropagation,
  solve: (instance, propagate) => propagate(instance),
});
