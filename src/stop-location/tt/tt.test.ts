import { minOf, range, sumOf } from "../../core/collections";
import { Random } from "../../core/random";
import { allVectors, odFrom, ptnFrom } from "../../testing/networks";
import { installedSolvers } from "../../testing/solvers";
import { joinedByFastestPaths } from "./fastest-links";
import { TripGraph } from "./trip-graph";
import { travelTimeStops } from "./tt";

const [PASSING, STOP_COST] = [1.5, 40];

function instance(seed) {
  const random = new Random(seed);
  const pairs = [
    [1, 2],
    [2, 3],
    [3, 4],
    [4, 5],
    [5, 6],
    [2, 5],
  ];
  const network = ptnFrom(pairs.map((ends) => [...ends, 1 + random.below(6)]));
  const possible = network.stops.filter((node) => node.id !== 4);
  const footpaths = network.stops.flatMap((from) =>
    network.stops.map((to) => ({ from, to, edge: { length: 5 * Math.abs(from.id - to.id) + random.below(6) } })),
  );
  const od = odFrom(
    [
      [1, 6],
      [6, 2],
      [3, 5],
      [4, 1],
      [1, 4],
    ].map((ends) => [...ends, 1 + random.below(12)]),
  );
  return { nodes: { network, possibleStops: new Set(possible) }, possible, footpaths, od };
}

/** The objective by Floyd and Warshall, without the trip graph. */
function objective({ nodes: { network }, footpaths, od }, stops) {
  const ride = network.stops.map((from) => network.stops.map((to) => network.edgeBetween(from, to)?.lower ?? Infinity));
  for (const via of network.stops) {
    const passing = stops.includes(via) ? 2 * PASSING : PASSING;
    for (const row of ride)
      row.forEach((time, to) => (row[to] = Math.min(time, row[via.index] + passing + ride[via.index][to])));
  }
  const walk = (from, to) => footpaths.find((path) => path.from.id === from && path.to.id === to).edge.length;
  const trip = ({ origin, destination }) =>
    minOf(stops, (a) => minOf(stops, (b) => walk(origin, a.id) + ride[a.index][b.index] + walk(b.id, destination)));
  return STOP_COST * stops.length + sumOf(od.pairs, (pair) => pair.passengers * trip(pair));
}

describe.each(installedSolvers)("%s", (_, solver) => {
  test.each(range(3))("agrees with brute force on seed %i", async (seed) => {
    const given = instance(seed);
    const { nodes, possible, footpaths, od } = given;
    const stops = await travelTimeStops(
      new TripGraph(nodes, footpaths, od, PASSING),
      nodes.possibleStops,
      STOP_COST,
      solver,
    );
    const best = minOf(allVectors(possible.length, 2), (x) =>
      objective(
        given,
        possible.filter((_, k) => x[k]),
      ),
    );
    expect(objective(given, [...stops])).toBeCloseTo(best, 6);
  });
});

test("without time for the solver, the start is the result", async () => {
  const { nodes, footpaths, od } = instance(0);
  const solver = installedSolvers[0][1].limited({ seconds: 1e-9 });
  const trips = new TripGraph(nodes, footpaths, od, PASSING);
  expect(trips.totalTime(await travelTimeStops(trips, nodes.possibleStops, STOP_COST, solver))).toBeLessThan(Infinity);
});

test("demand without a trip is named", async () => {
  const { nodes, footpaths, od } = instance(0);
  const trips = new TripGraph(
    nodes,
    footpaths.filter(({ from }) => from.id !== 4),
    od,
    PASSING,
  );
  await expect(travelTimeStops(trips, nodes.possibleStops, 0, installedSolvers[0][1])).rejects.toThrow(
    "from node 4 to node 1",
  );
});

test("stops are not joined if one of their fastest paths passes a third", () => {
  // 1 - 2 - 3 - 5 and 1 - 4 - 3, with stops at 1, 2, 3 and 5, and no time between the last two.
  const network = ptnFrom([
    [1, 2, 1],
    [2, 3, 1],
    [1, 4, 1],
    [4, 3, 1],
    [3, 5, 0],
  ]);
  const { edges } = joinedByFastestPaths(network, new Set(network.stops.filter((node) => node.id !== 4)));
  expect(edges.map(({ left, right }) => `${left.longName}, ${right.longName}`)).toEqual([
    "Stop 1, Stop 2",
    "Stop 2, Stop 3",
    "Stop 3, Stop 5",
  ]);
});
