import { satisfyOrExplain } from "../feasibility/explain";
import { periodicProgram } from "../periodic-program";

export default periodicProgram(module, {
  name: "csp",
  configure: (config) => config.limit("tim_timelimit"),
  solve: (instance, seconds) => satisfyOrExplain("csp", instance, seconds),
});
