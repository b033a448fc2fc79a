import fc from "fast-check";
import { Solver } from "../../core/solver/solver";
import { smallPesps } from "../../testing/small-pesps";
import { addCycleFormulation } from "./cycle-formulation";
import { addEventFormulation } from "./event-formulation";
import { solvePesp } from "./solve-pesp";

const solver = new Solver();

describe.each([
  ["ip", addEventFormulation],
  ["cb_ip", addCycleFormulation],
])("%s", (name, formulation) => {
  test("proves the optimum of brute force, and finds nothing where no timetable exists", () =>
    fc.assert(
      fc.asyncProperty(smallPesps(6, 5), async (instance) => {
        const result = await solvePesp(instance.pesp, solver, { name, formulation, constant: 100 });
        expect(instance.costOf(result?.timetable)).toBe(instance.optimum());
        if (result) expect(result).toMatchObject({ gap: 0, bound: expect.closeTo(100 + instance.optimum()) });
      }),
      { numRuns: 40 },
    ));

  test("without time it returns its start, and a passenger cut leaves the bound true", () =>
    fc.assert(
      fc.asyncProperty(smallPesps(6, 4), async (instance) => {
        const start = instance.feasibleTimetables().at(-1);
        fc.pre(start !== undefined);
        const hurried = await solvePesp(instance.pesp, solver.limited({ seconds: 0 }), { name, formulation, start });
        expect(instance.costOf(hurried.timetable)).toBe(instance.costOf(start));
        const cut = await solvePesp(instance.pesp, solver, { name, formulation, start, passengerCut: 4 });
        expect(cut.objective).toBe(instance.costOf(cut.timetable));
        expect(cut.objective).toBeLessThanOrEqual(instance.costOf(start));
        expect(cut.bound).toBeLessThanOrEqual(instance.optimum() + 1e-6);
      }),
      { numRuns: 15 },
    ));
});
