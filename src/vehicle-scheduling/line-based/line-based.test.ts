import fc from "fast-check";
import { minOf, sumOf } from "../../core/collections";
import { Solver } from "../../core/solver/solver";
import { cheapestRoutes, relaxedRoutes, shortestEmptyRoutes } from "./line-based";

const distance = (a, b) => Math.abs(a - b);
const terminal = fc.nat(7);
const instances = fc
  .array(fc.record({ from: terminal, to: terminal, length: fc.integer({ min: 1, max: 25 }) }), {
    minLength: 2,
    maxLength: 6,
  })
  .map((runs) => ({ runs: runs.map((run, line) => ({ ...run, line, forward: true })), distance, period: 20 }));

function* permutations(items) {
  if (items.length === 0) yield [];
  for (const item of items)
    for (const rest of permutations(items.filter((other) => other !== item))) yield [item, ...rest];
}

/** Tries every successor for every run. */
function bruteForce({ runs, period }, vehicleWeight) {
  return minOf(permutations(runs), (successors) => {
    const open = new Set(runs);
    return sumOf(open, (first) => {
      let [empty, full] = [0, 0];
      for (let run = first; open.delete(run); run = successors[run.line]) {
        empty += distance(run.to, successors[run.line].from);
        full += run.length;
      }
      return empty + vehicleWeight * Math.ceil((empty + full) / period);
    });
  });
}

const costOf = (routes, vehicleWeight) => sumOf(routes, (route) => route.emptyLength + vehicleWeight * route.vehicles);

test("the routes serve each run once and are as cheap as brute force", async () => {
  const property = fc.asyncProperty(instances, fc.constantFrom(0.3, 50), async (instance, weight) => {
    const { routes, solution } = await cheapestRoutes(instance, weight, new Solver());
    expect(routes.flatMap((route) => route.runs).sort((a, b) => a.line - b.line)).toEqual(instance.runs);
    expect(costOf(routes, weight)).toBeCloseTo(bruteForce(instance, weight));
    expect(solution.objective).toBeCloseTo(costOf(routes, weight));
    expect((await relaxedRoutes(instance, weight, new Solver())).objective).toBeLessThan(solution.objective + 1e-6);
    expect(costOf(shortestEmptyRoutes(instance), 0)).toBe(bruteForce(instance, 0));
  });
  await fc.assert(property, { numRuns: 25 });
});
