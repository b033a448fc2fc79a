import { satisfyOrExplain } from "../feasibility/explain";
import { periodicProgram } from "../periodic-program";
import { improveBySimplex, simplexOptions } from "../simplex/step";

export default periodicProgram(module, {
  name: "csp_ns",
  configure: (config) => ({ seconds: config.limit("tim_timelimit"), simplex: simplexOptions(config) }),
  solve: async (instance, { seconds, simplex }) =>
    improveBySimplex(instance, await satisfyOrExplain("csp_ns", instance, seconds), simplex),
});
