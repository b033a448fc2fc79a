import { range, sumOf } from "../../core/collections";
import { edgeLoads } from "../../core/graph/od-routing";
import { Random } from "../../core/random";
import { runScript } from "../../core/target";
import { lineThrough, odFrom, ptnFrom } from "../../testing/networks";
import { withScratch } from "../../testing/scratch";
import { targets } from "./programs";
import { routeWithReduction } from "./reduction/reduction";
import { routeWithReward } from "./reward/reward";
import { onLines, onPtn } from "./routing-network";
import { routeOnShortestPaths } from "./sp/shortest-paths";

const times = { drive: (edge) => edge.lower, dwell: 0 };
const onePath = { paths: 1, beta: 0 };
const bundling = { strength: 50, rounds: 10 };

// From 1 to 3 directly in 9, or over 2 in 10.
const triangle = ptnFrom([
  [1, 2, 5],
  [2, 3, 5],
  [1, 3, 9],
]);
const network = onPtn(triangle, times);
const loads = ({ flow }) => edgeLoads(triangle, flow);
const od = odFrom([
  [1, 2, 30],
  [1, 3, 2],
  [2, 3, 30],
]);

test("several paths share a pair by the logit model, also where exp underflows", () => {
  const direct = 1 / (1 + Math.exp(-0.5));
  const route = (beta) => loads(routeOnShortestPaths(network, odFrom([[1, 3, 1]]), { paths: 3, beta }));
  expect(route(-0.5)).toEqual([1 - direct, 1 - direct, direct].map((load) => expect.closeTo(load, 9)));
  expect(route(-1000)).toEqual([0, 0, 1]);
});

test("REDUCTION and REWARD empty the weak edge that SP uses", () => {
  expect(loads(routeOnShortestPaths(network, od, onePath))).toEqual([30, 30, 2]);
  expect(loads(routeWithReduction(network, od, onePath, bundling))).toEqual([32, 32, 0]);
  expect(loads(routeWithReward(network, od, 70, { ...bundling, strength: 1 }))).toEqual([32, 32, 0]);
});

test("on lines, passengers take a detour to save a change", () => {
  const lines = [
    [1, 2, 3],
    [1, 3],
  ].map((stops, k) => lineThrough(triangle, k, stops));
  const kite = ptnFrom([
    [1, 2, 5],
    [2, 3, 5],
    [1, 3, 9],
    [3, 4, 1],
  ]);
  const kiteLines = [
    [1, 2, 3, 4],
    [1, 3],
  ].map((stops, k) => lineThrough(kite, k, stops));
  const route = (change) =>
    edgeLoads(kite, routeOnShortestPaths(onLines(kite, kiteLines, times, change), odFrom([[4, 1, 1]]), onePath).flow);
  expect([route(0.5), route(2)]).toEqual([
    [0, 0, 1, 1],
    [1, 1, 0, 1],
  ]);
  expect(routeOnShortestPaths(onLines(triangle, lines.slice(1), times, 1), od, onePath).stranded).toBe(60);
});

test.each(range(2))("every generator conserves fractional passengers at each stop (seed %i)", (seed) => {
  const random = new Random(seed);
  const ptn = ptnFrom(
    [...range(6).map((k) => [k + 1, ((k + 1) % 6) + 1]), [1, 4], [2, 5]].map((ends) => [...ends, 1 + random.below(9)]),
  );
  const demand = odFrom(ptn.stops.flatMap((a) => ptn.stops.map((b) => [a.id, b.id, 12 * random.uniform()])));
  const lines = [
    [1, 2, 3, 4],
    [4, 5, 6, 1],
    [2, 5],
  ].map((stops, k) => lineThrough(ptn, k, stops));
  const choice = { paths: 3, beta: -0.1 };
  for (const graph of [onPtn(ptn, times), onLines(ptn, lines, times, 4)]) {
    const assignments = [
      routeOnShortestPaths(graph, demand, choice),
      routeWithReduction(graph, demand, choice, bundling),
      routeWithReward(graph, demand, 10, bundling),
    ];
    for (const { flow } of assignments) {
      for (const stop of ptn.stops) {
        const leaving = sumOf(ptn.arcs, (arc) => flow[arc.index] * (+(arc.tail === stop) - +(arc.head === stop)));
        expect(leaving).toBeCloseTo(
          sumOf(ptn.stops, ({ id }) => demand.get(stop.id, id) - demand.get(id, stop.id)),
          6,
        );
      }
    }
  }
});

const regenerate = (scratch, overrides) => runScript(targets["ptn-regenerate-load"].runs, scratch.open(overrides));

test("additional load joins its own direction, and a row that fits no edge is named", () =>
  withScratch("template", async (scratch) => {
    const additional = { load_generator_add_additional_load: true };
    scratch.write("basis/Stop.giv", "1; a; a\n2; b; b").write("basis/Edge.giv", "7; 1; 2; 1; 1; 1");
    scratch.write("basis/OD.giv", "1; 2; 60\n2; 1; 40").write("basis/Additional-Load.giv", "7; 2; 1; 35");
    await regenerate(scratch, additional);
    expect(scratch.rows("basis/Load.giv")).toEqual([["7", "75", "2", "20"]]);
    scratch.write("basis/Additional-Load.giv", "7; 2; 2; 35");
    await expect(regenerate(scratch, additional)).rejects.toThrow(/not lead from stop 2 to stop 2.*line 1/);
  }));

test.each([
  [{ load_generator_lower_frequency_factor: 1.5 }, ["4", "20"]],
  [{ load_generator_fixed_upper_frequency: 7 }, ["3", "7"]],
  [{ load_generator_fix_upper_frequency: false, load_generator_upper_frequency_factor: 2.5 }, ["3", "8"]],
])("the bounds for two and a half vehicles follow %j", (settings, bounds) =>
  withScratch("template", async (scratch) => {
    scratch.write("basis/Stop.giv", "1; a; a\n2; b; b").write("basis/Edge.giv", "7; 1; 2; 1; 1; 1");
    await regenerate(scratch.write("basis/OD.giv", "1; 2; 175"), settings);
    expect(scratch.rows("basis/Load.giv")).toEqual([["7", "175", ...bounds]]);
  }),
);

test("the load from the EAN is that of the drives in the busier direction", () =>
  withScratch("toy", async (scratch) => {
    scratch.run("lc-line-concept ean");
    await regenerate(scratch, { load_generator_model: "LOAD_FROM_EAN" });
    const stopOf = new Map(scratch.rows("timetabling/Events-periodic.giv").map((row) => [row[0], row[2]]));
    const drives = scratch.rows("timetabling/Activities-periodic.giv").filter((row) => row[1] === "drive");
    const between = (a, b) =>
      sumOf(drives, (row) => (stopOf.get(row[2]) === a && stopOf.get(row[3]) === b ? +row[6] : 0));
    const expected = scratch.rows("basis/Edge.giv").map(([, a, b]) => Math.max(between(a, b), between(b, a)));
    expect(Math.max(...expected)).toBeGreaterThan(0);
    expect(scratch.rows("basis/Load.giv").map((row) => +row[1])).toEqual(expected);
  }));
