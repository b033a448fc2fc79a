import { periodicProgram } from "../periodic-program";
import { improveBySimplex, simplexOptions } from "./step";

export default periodicProgram(module, {
  name: "ns_improve",
  oldTimetable: "required",
  configure: simplexOptions,
  solve: (instance, options) => improveBySimplex(instance, instance.start, options),
});
