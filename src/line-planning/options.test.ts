import { log } from "../core/log";
import { Solver } from "../core/solver/solver";
import { runScript } from "../core/target";
import { lineThrough, odFrom, ptnFrom } from "../testing/networks";
import { Scratch } from "../testing/scratch";
import { affordableFrequencies, cheapestConcept } from "./cost/cost";
import { greedyByEdges, greedyByLines } from "./cost/greedy";
import { mostDirectConcept } from "./direct/direct";
import { LinePlanningInstance } from "./instance";
import { targets } from "./programs";

// 1 - 2 - 3 - 4
const ptn = ptnFrom([
  [1, 2],
  [2, 3],
  [3, 4],
]);
const solver = new Solver();
const frequencies = (concept) => concept.map((line) => line.frequency);

/** Bounds are `[lower, upper]` per edge, lines `[cost, ...stops]`. */
function instanceOf(bounds, lines) {
  return new LinePlanningInstance(
    ptn,
    bounds.map(([minFrequency, maxFrequency]) => ({ load: 0, minFrequency, maxFrequency })),
    lines.map(([cost, ...stops], k) => ({ ...lineThrough(ptn, k + 1, stops), length: stops.length - 1, cost })),
  );
}

describe("without a concept, the error names edges and cause", () => {
  const long = [[3, 1, 2, 3, 4]];
  const single = [
    [1, 1, 2],
    [1, 2, 3],
    [1, 3, 4],
  ];
  test.each([
    [
      [
        [1, 2],
        [1, 2],
        [1, 2],
      ],
      [[1, 1, 2]],
      {},
      "No usable pool line runs over edges 2, 3.",
    ],
    [
      [
        [1, 2],
        [3, 2],
        [1, 2],
      ],
      long,
      {},
      "lower frequency bound is above the upper one on edge 2.",
    ],
    [
      [
        [3, 9],
        [1, 9],
        [1, 2],
      ],
      long,
      {},
      "missed on edge 1, as the lines there reach the upper bound on edge 3.",
    ],
    [
      [
        [1, 2],
        [3, 3],
        [1, 2],
      ],
      single,
      { divisor: 2 },
      "system frequency 2 lies within the bounds of edge 2.",
    ],
    [
      [
        [1, 9],
        [1, 9],
        [5, 9],
      ],
      long,
      { maximal: 4 },
      "too few lines run over edge 3.",
    ],
    [
      [
        [1, 1],
        [2, 2],
        [3, 3],
      ],
      single,
      { maximal: 9, distinct: 2 },
      "lc_number_of_possible_frequencies 2",
    ],
  ])("%j, %j, %j", (bounds, lines, rules, message) =>
    expect(cheapestConcept(instanceOf(bounds, lines), solver, rules)).rejects.toThrow(message),
  );

  test("budget", () =>
    expect(
      affordableFrequencies(
        instanceOf(
          [
            [2, 9],
            [1, 9],
            [1, 9],
          ],
          long,
        ),
        solver,
        {},
        5,
      ),
    ).rejects.toThrow("costs at least 6, but lc_budget is 5"));
});

test("the greedy heuristics follow their rules", () => {
  const instance = instanceOf(
    [
      [4, 9],
      [1, 9],
      [2, 9],
    ],
    [
      [3, 1, 2, 3, 4],
      [1.5, 2, 3, 4],
      [0.5, 2, 3],
    ],
  );
  expect(frequencies(greedyByLines(instance))).toEqual([4, 2, 1]);
  expect(frequencies(greedyByEdges(instance))).toEqual([4, 0, 0]);
});

test("direct counts only the passengers that the fixed lines leave behind", async () => {
  const instance = instanceOf(
    [
      [0, 9],
      [0, 9],
      [0, 9],
    ],
    [[1, 1, 2, 3]],
  );
  const fixed = [{ ...lineThrough(ptn, 2, [3, 2, 1]), frequency: 2, capacity: 4 }];
  const parameters = {
    od: odFrom([
      [1, 3, 6],
      [3, 1, 5],
    ]),
    edgeCost: () => 1,
    capacity: 5,
    fixed,
  };
  expect((await mostDirectConcept(instance, parameters, solver)).solution.objective).toBe(3);
});

describe("on a dataset", () => {
  let scratch: Scratch;
  const plan = async (settings) => {
    await runScript(targets["lc-line-concept"].runs, scratch.open(settings));
    const rows = scratch.rows("line-planning/Line-Concept.lin").filter(([, order]) => order === "1");
    return rows.map((row) => Number(row[3]));
  };
  beforeEach(() => {
    scratch = new Scratch()
      .write("basis/Stop.giv", "1; A; A; 0; 0\n2; B; B; 1; 0\n3; C; C; 2; 0\n")
      .write("basis/Edge.giv", "1; 1; 2; 1; 1; 1\n2; 2; 3; 1; 1; 1\n")
      .write("basis/Edge-forbidden.giv", "1; 1; 2; 1; 1; 1\n")
      .write("basis/Load.giv", "1; 200; 3; 9\n2; 300; 5; 9\n")
      .write("basis/OD.giv", "1; 3; 200\n2; 3; 100\n")
      .write("basis/Pool.giv", "1; 1; 1\n1; 2; 2\n2; 1; 2\n")
      .write("basis/Pool-Cost.giv", "1; 2; 3\n2; 1; 2\n")
      .write("line-planning/Fixed-Lines.lin", "1; 1; 1; 1\n1; 2; 2; 1\n")
      .write("line-planning/Line-Capacities.lin", "1; 210\n");
  });
  afterEach(() => scratch.remove());

  test.each([
    [{}, [3, 2]],
    [{ lc_common_frequency_divisor: 2 }, [4, 2]],
    [{ lc_respect_forbidden_edges: true }, [0, 5]],
    [{ lc_respect_forbidden_edges: true, lc_respect_fixed_lines: true }, [1, 2]],
    [{ lc_model: "traveling_time_mip", lc_traveling_time_mip_minimize: "cost" }, [3, 2]],
    [{ lc_model: "traveling-time-cg", lc_budget: 3 }, [1, 0]],
    [
      { lc_model: "cost_restricting_frequencies", lc_number_of_possible_frequencies: 1, lc_maximal_frequency: 4 },
      [3, 3],
    ],
    [{ lc_model: "direct", lc_direct_optimize_costs: true, lc_mult_relation: 1 }, [3, 2]],
    [{ lc_model: "game", lc_minimal_global_frequency: 4 }, [4, 4]],
    [{ lc_model: "from_default", default_lines_default_file: "line-planning/Fixed-Lines.lin" }, [1]],
  ])("%j", async (settings, expected) => expect(await plan(settings)).toEqual(expected));

  test.each([
    "cost",
    "cost_restricting_frequencies",
    "direct",
    "mult-cost-direct-relax",
    "game",
    "minchanges_cg",
    "traveling-time-mip",
  ])("%s returns its start if there is no time", async (model) => {
    const [long, short] = await plan({ lc_model: model, lc_timelimit: 1e-9 });
    expect(long).toBeGreaterThanOrEqual(3);
    expect(long + short).toBeGreaterThanOrEqual(5);
  });

  test.each(["direct", "direct_restricting_frequencies", "mult_cost_direct", "mult_cost_direct_relax"])(
    "%s keeps to a system frequency, given or best",
    async (lc_model) => {
      // With 8 runs over the second edge, 2 is the only prime that fits.
      scratch.write("basis/Load.giv", "1; 200; 3; 5\n2; 300; 8; 8\n");
      for (const lc_common_frequency_divisor of [4, -1]) {
        expect(await plan({ lc_model, lc_common_frequency_divisor })).toEqual([4, 4]);
      }
      await expect(plan({ lc_model, lc_common_frequency_divisor: 3 })).rejects.toThrow("system frequency 3");
    },
  );

  test("the cost that is logged for rounded frequencies is that of the written concept", async () => {
    const info = jest.spyOn(log, "info");
    const relaxed = { lc_traveling_time_mip_minimize: "cost", lc_traveling_time_mip_integer_frequencies: false };
    expect(await plan({ lc_model: "traveling-time-mip", ...relaxed })).toEqual([3, 2]);
    expect(info.mock.calls.join()).toMatch(/objective 13, bound 11.428/);
    info.mockRestore();
  });

  test("a fixed line outside the file of fixed lines is named with its row", async () => {
    scratch.write("line-planning/Line-Capacities.lin", "1; 210\n2; 70\n");
    await expect(plan({ lc_respect_fixed_lines: true })).rejects.toThrow(/Line 2 is missing.*Capacities.lin, line 2/);
    expect(scratch.has("line-planning/Line-Concept.lin")).toBe(false);
  });
});
