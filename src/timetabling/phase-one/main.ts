import type { Dataset } from "../../core/io/dataset";
import { programSetup, solveFromAnnealedStart } from "../integer-programs/step";
import { periodicProgram } from "../periodic-program";
import { moduloSimplex } from "../simplex/modulo-simplex";
import { simplexOptions } from "../simplex/step";
import { EXTENSIONS, type Minimiser, phaseOne } from "./phase-one";

/** Any bound above 0 settles the question, and shows as a gap below 1. */
const DECIDING_GAP = 0.999;

function minimiserOf(dataset: Dataset): Minimiser {
  const model = dataset.config.choice("tim_phase_one_model", ["cb_ip", "ip", "ns_improve"]);
  if (model === "ns_improve") {
    const options = simplexOptions(dataset.config);
    return (pesp, start) => moduloSimplex(pesp, start, options);
  }
  const configured = programSetup(dataset, model);
  const setup = { ...configured, passengerCut: 0, solver: configured.solver.limited({ gap: DECIDING_GAP }) };
  return async (pesp, start) => (await solveFromAnnealedStart(pesp, setup, { start }))?.timetable;
}

export default periodicProgram(module, {
  name: "phase-one",
  configure: (config) => config.choice("tim_phase_one_extend_ean_model", EXTENSIONS),
  read: minimiserOf,
  solve: ({ pesp, start }, extension, minimise) => start ?? phaseOne(pesp, extension, minimise),
});
