import fc from "fast-check";
import { Solver } from "../../core/solver/solver";
import { smallPesps } from "../../testing/small-pesps";
import { addCycleFormulation } from "../integer-programs/cycle-formulation";
import { solvePesp } from "../integer-programs/solve-pesp";
import { isFeasible } from "../pesp";
import { EXTENSIONS, phaseOne } from "./phase-one";

async function minimise(pesp, start) {
  expect(isFeasible(pesp, start)).toBe(true);
  return (await solvePesp(pesp, new Solver(), { name: "phase-one", formulation: addCycleFormulation, start }))
    .timetable;
}

test.each(EXTENSIONS)("%s finds a timetable exactly if brute force does", (extension) =>
  fc.assert(
    fc.asyncProperty(smallPesps(6, 4), async (instance) => {
      const timetable = await phaseOne(instance.pesp, extension, minimise);
      if (instance.optimum() === Infinity) expect(timetable).toBeUndefined();
      else expect(instance.costOf(timetable)).toBeLessThan(Infinity);
    }),
    { numRuns: 20 },
  ),
);
