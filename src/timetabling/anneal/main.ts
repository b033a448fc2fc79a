import { periodicProgram } from "../periodic-program";
import { anneal } from "./anneal";
import { annealOptions } from "./options";

export default periodicProgram(module, {
  name: "anneal",
  oldTimetable: "optional",
  configure: annealOptions,
  solve: ({ pesp, start }, options) => anneal(pesp, { ...options, start }),
});
