import { minimiseTravelTime, programSetup } from "../integer-programs/step";
import { periodicProgram } from "../periodic-program";

export default periodicProgram(module, {
  name: "ip",
  oldTimetable: "optional",
  read: (dataset) => programSetup(dataset, "ip"),
  solve: (instance, _, setup) => minimiseTravelTime(instance, setup),
});
