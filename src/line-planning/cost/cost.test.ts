import fc from "fast-check";
import { builtInBackend } from "../../core/solver/built-in";
import { Solver } from "../../core/solver/solver";
import { allVectors, lineThrough, ptnFrom } from "../../testing/networks";
import { LinePlanningInstance } from "../instance";
import { cheapestConcept } from "./cost";

// 1 - 2 - 3
//     |
//     4
const ptn = ptnFrom([
  [1, 2],
  [2, 3],
  [2, 4],
]);
const routes = [
  [1, 2, 3],
  [1, 2, 4],
  [3, 2, 4],
  [1, 2],
];
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });

test.each(["HIGHS", "GLPK"])("%s finds the optimum of brute force", (name) =>
  fc.assert(
    fc.asyncProperty(
      exactly(4, fc.integer({ min: 1, max: 9 })),
      exactly(3, fc.tuple(fc.nat(3), fc.nat(1))),
      async (costs, bounds) => {
        const pool = routes.map((stops, k) => ({ ...lineThrough(ptn, k + 1, stops), length: 1, cost: costs[k] }));
        const loads = bounds.map(([least, room]) => ({ load: 0, minFrequency: least, maxFrequency: least + room }));
        const fits = (frequencies) =>
          ptn.edges.every((edge, e) => {
            const total = pool.reduce((sum, line, k) => sum + (line.edges.includes(edge) ? frequencies[k] : 0), 0);
            return total >= loads[e].minFrequency && total <= loads[e].maxFrequency;
          });
        const costOf = (frequencies) => frequencies.reduce((sum, frequency, k) => sum + frequency * costs[k], 0);
        const optimum = Math.min(...[...allVectors(4, 5)].filter(fits).map(costOf));

        const result = cheapestConcept(
          new LinePlanningInstance(ptn, loads, pool),
          new Solver({ backend: builtInBackend(name) }),
        );
        if (optimum === Infinity) return expect(result).rejects.toThrow("No line concept");
        const frequencies = (await result).concept.map((line) => line.frequency);
        expect([fits(frequencies), costOf(frequencies)]).toEqual([true, optimum]);
      },
    ),
  ),
);
