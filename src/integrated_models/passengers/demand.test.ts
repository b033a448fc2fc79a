import { Solver } from "../../core/solver/solver";
import { TimeBudget } from "../../core/solver/time-budget";
import { LinePlanningInstance, UNBOUNDED } from "../../line-planning/instance";
import { conceptFrom, odFrom, ptnFrom } from "../../testing/networks";
import { integratedEan } from "../ean";
import { linTimPassProblem } from "../lin_tim_pass/lin-tim-pass";
import { solveProgram } from "../program/program";
import { Scope } from "../program/scope";
import { demandOf } from "./demand";
import { transferStations } from "./transfer-stations";

// 1 - 2 - 3 - 4 - 5, with the lines 1 2 3 4 and 4 5.
const ptn = ptnFrom([1, 2, 3, 4].map((stop) => [stop, stop + 1, 2]));
const concept = conceptFrom(ptn, [
  [1, 1, 2, 3, 4],
  [1, 4, 5],
]);
const od = odFrom([
  [1, 2, 90],
  [1, 4, 40],
  [3, 5, 10],
  [2, 5, 1.5],
]);
const PARAMETERS = {
  period: 60,
  waiting: { lower: 1, upper: 3 },
  change: { lower: 3, upper: 62 },
  unitsPerMinute: 1,
  factors: { travel: 1, drive: 0, wait: 0, change: 0 },
  changePenalty: 5,
  slices: 1,
  sliceFactor: 2,
  routedPairs: Infinity,
  order: "LARGEST_WEIGHT",
  addsFixedPaths: true,
  usesPreprocessing: true,
};
const demand = (changes) => demandOf(ptn, integratedEan(ptn, concept, PARAMETERS), od, { ...PARAMETERS, ...changes });
const names = (pairs) => pairs.map(({ origin, destination }) => `${origin}${destination}`).join(" ");

test.each([
  ["LARGEST_WEIGHT", "12 14 35"],
  ["SMALLEST_WEIGHT", "25 35 14"],
  ["LARGEST_DISTANCE", "14 25 35"],
  ["DIFF", "25 35 14"],
  ["POTENTIAL", "35 14 25"],
  ["LARGEST_WEIGHT_WITH_TRANSFER", "35 25"],
])("%s routes the pairs %s first", (order, expected) => {
  expect(names(demand({ order, routedPairs: 3 }).passengers.pairs)).toBe(expected);
});

test("LARGEST_DISTANCE needs coordinates", () => {
  const unplaced = { stops: ptn.stops.map((stop) => ({ ...stop, x: NaN, y: NaN })) };
  const parameters = { ...PARAMETERS, order: "LARGEST_DISTANCE", routedPairs: 1 };
  expect(() => demandOf(unplaced, integratedEan(ptn, concept, PARAMETERS), od, parameters)).toThrow(/coordinates/);
});

test("a slice has whole passengers, and the fixed paths carry those of all slices", () => {
  const { passengers, unrouted } = demand({ slices: 4, routedPairs: 1 });
  expect([passengers.pairs, unrouted].map((pairs) => pairs.map((pair) => pair.passengers))).toEqual([[22], [40, 8]]);
  expect(demand({ routedPairs: 1, addsFixedPaths: false }).unrouted).toEqual([]);
});

test("one transfer station serves all stretches that overlap there", async () => {
  const lines = conceptFrom(ptn, [
    [1, 1, 2, 3, 4, 5],
    [1, 1, 2, 3],
    [1, 3, 4, 5],
  ]);
  const stations = await transferStations(ptn, lines, new Solver());
  expect([...stations]).toEqual([3]);
  const changes = integratedEan(ptn, lines, PARAMETERS, stations).activities.filter(({ type }) => type === "change");
  expect(new Set(changes.map(({ tail }) => tail.stop))).toEqual(stations);
});

test("while lines are open, an unrouted pair pays the longest activity at each edge and stop", async () => {
  const loads = ptn.edges.map(() => ({ ...UNBOUNDED, minFrequency: 1 }));
  const instance = new LinePlanningInstance(
    ptn,
    loads,
    concept.map((line) => ({ ...line, length: 0, cost: 0 })),
  );
  const parameters = { ...PARAMETERS, routedPairs: 0, frequencies: [1], perKilometre: 0, lineCostFactor: 0 };
  const options = { budget: new TimeBudget(new Solver()), mostVariables: Infinity };
  const problem = await linTimPassProblem(instance, odFrom([[2, 5, 10]]), parameters, options);
  const { plan, bound } = await solveProgram(Scope.whole(problem), () => new Solver());
  // Three drives, the wait at 3, and the change at 4 with its penalty.
  expect([plan.objective, Math.round(bound)]).toEqual([150, 150]);
});
