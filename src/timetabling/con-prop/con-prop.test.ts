import fc from "fast-check";
import { smallPesps } from "../../testing/small-pesps";
import { propagateConstraints } from "./con-prop";

test("UP and DOWN give the first and the last timetable of brute force, and RANDOM any", () =>
  fc.assert(
    fc.asyncProperty(smallPesps(6, 5), fc.nat(), async (instance, seed) => {
      const feasible = instance.feasibleTimetables();
      const solve = (order) => propagateConstraints(instance.pesp, { order, seed });
      expect(await solve("UP")).toEqual(feasible.at(0) ?? "infeasible");
      expect(await solve("DOWN")).toEqual(feasible.at(-1) ?? "infeasible");
      const random = await solve("RANDOM");
      if (feasible.length === 0) expect(random).toBe("infeasible");
      else expect(instance.costOf(random)).toBeLessThan(Infinity);
    }),
    { numRuns: 100 },
  ));
