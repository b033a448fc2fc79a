import { configuredPropagation } from "../con-prop/step";
import { periodicProgram } from "../periodic-program";
import { improveBySimplex, simplexOptions } from "../simplex/step";

export default periodicProgram(module, {
  name: "con_ns",
  configure: (config) => ({ propagate: configuredPropagation(config), simplex: simplexOptions(config) }),
  solve: async (instance, { propagate, simplex }) => improveBySimplex(instance, await propagate(instance), simplex),
});
