import { range } from "../../../core/collections";
import { Digraph } from "../../../core/graph/digraph";
import { Random } from "../../../core/random";
import { Solver } from "../../../core/solver/solver";
import { arcFlow } from "./arc-flow";
import { cheapestFlow } from "./capacitated";
import type { FlowProblem } from "./flow-problem";

/** A ring, which connects all pairs, with chords. Some limits are shared by two arcs or hold for one origin. */
function randomProblem(random: Random): FlowProblem {
  const tails = range(16).map((arc) => arc % 6);
  const heads = tails.map((tail, arc) => (tail + 1 + (arc < 6 ? 0 : random.below(5))) % 6);
  return {
    graph: new Digraph(6, tails, heads),
    cost: Float64Array.from(tails, () => 1 + random.below(9)),
    commodities: range(5).map((k) => ({
      source: k % 3,
      sink: (k % 3) + 2 + Math.floor(k / 3),
      passengers: 1 + random.below(4),
    })),
    limits: range(16).map((arc) => ({
      name: `arc ${arc}`,
      arcs: arc % 5 === 0 ? [arc, (arc + 7) % 16] : [arc],
      capacity: 2 + random.below(5),
      source: arc % 4 === 1 ? random.below(3) : undefined,
    })),
  };
}

const costOf = (flow) =>
  flow.then(
    ({ cost }) => cost.toFixed(4),
    (error) => (error.code === "A8" ? "infeasible" : Promise.reject(error)),
  );

test.each([false, true])("generated paths agree with the arc model (whole passengers: %s)", async (integer) => {
  const [random, solver] = [new Random(7), new Solver()];
  const results = [];
  for (const problem of range(25).map(() => randomProblem(random))) {
    results.push(await costOf(arcFlow(problem, solver, integer)));
    expect(await costOf(cheapestFlow(problem, integer ? solver : undefined))).toBe(results.at(-1));
  }
  expect(results).toContain("infeasible");
  expect(new Set(results).size).toBeGreaterThan(8);
});

test("whole passengers pay more where halves would fit", async () => {
  // Three passengers each have a free arc and one that costs 4. Any two of the free arcs share one place.
  const problem = {
    graph: new Digraph(6, [0, 1, 2, 0, 1, 2], [3, 4, 5, 3, 4, 5]),
    cost: Float64Array.of(0, 0, 0, 4, 4, 4),
    commodities: range(3).map((k) => ({ source: k, sink: k + 3, passengers: 1 })),
    limits: range(3).map((k) => ({ name: "", arcs: [k, (k + 1) % 3], capacity: 1 })),
  };
  expect(await costOf(cheapestFlow(problem))).toBe("6.0000");
  expect(await costOf(cheapestFlow(problem, new Solver()))).toBe("8.0000");
});
