import { minimiseTravelTime, programSetup } from "../integer-programs/step";
import { periodicProgram } from "../periodic-program";

export default periodicProgram(module, {
  name: "cb_ip",
  oldTimetable: "optional",
  read: (dataset) => programSetup(dataset, "cb_ip"),
  solve: (instance, _, setup) => minimiseTravelTime(instance, setup),
});
