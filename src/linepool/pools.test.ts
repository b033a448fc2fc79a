import { range } from "../core/collections";
import { Random } from "../core/random";
import { Solver } from "../core/solver/solver";
import { cheapestConcept } from "../line-planning/cost/cost";
import { LinePlanningInstance } from "../line-planning/instance";
import { odFrom, ptnFrom } from "../testing/networks";
import { centerPeripheryPool } from "./center-periphery/center-periphery";
import { shortestPathPool } from "./k-shortest-paths/k-shortest-paths";
import { fitsPeriod } from "./restricted-line-duration/duration-rule";
import { leastShortfall, underservedEdges } from "./shortfall";
import { terminalPool } from "./terminal-to-terminal/terminal-to-terminal";
import { treeBasedPool } from "./tree-based/tree-based";

const solver = new Solver();
const gridLinks = range(16).flatMap((k) => [
  ...(k % 4 < 3 ? [[k + 1, k + 2]] : []),
  ...(k < 12 ? [[k + 1, k + 5]] : []),
]);
const stopsOf = (lines) => lines.map((line) => line.stops.map((stop) => stop.id).join("-"));
const loadsOf = (ptn, minFrequency = () => 1) =>
  ptn.edges.map(() => ({ load: 0, minFrequency: minFrequency(), maxFrequency: 9 }));

describe("the tree heuristic on a 4 x 4 grid", () => {
  const parameters = {
    ...{ maxIterations: 5, preferredRatio: 0.3, terminalRatio: 0.3, minEdges: 3, minLeafDistance: 2, maxDetour: 1.5 },
    ...{ minCoverFactor: 2, maxCoverFactor: 3, appendSingleEdges: false },
  };

  async function generate(seed, directed, restrict = () => ({})) {
    const random = new Random(seed);
    // Every fifth street of the directed grid is one-way.
    const edges = gridLinks.flatMap(([a, b], k) =>
      directed && k % 5 > 0
        ? [
            [a, b],
            [b, a],
          ]
        : [[a, b]],
    );
    const ptn = ptnFrom(
      edges.map((edge) => [...edge, 1 + random.below(3)]),
      directed,
    );
    const loads = loadsOf(ptn, () => 1 + random.below(3));
    const times = { drive: (edge) => edge.lower, dwell: 0 };
    const od = odFrom([
      [1, 16, 9],
      [4, 13, 5],
    ]);
    return {
      ptn,
      loads,
      ...(await treeBasedPool({ ptn, od, loads, times, restrictions: restrict(ptn) }, parameters, solver)),
    };
  }

  test.each([false, true])("gives simple lines that admit a concept, directed %s", async (directed) => {
    for (const seed of range(4)) {
      const { ptn, loads, lines, underserved } = await generate(seed, directed);
      expect(underserved).toEqual([]);
      expect(lines.every(({ stops }) => new Set(stops).size === stops.length)).toBe(true);
      const pool = lines.map((line) => ({ ...line, length: 1, cost: 1 }));
      const { solution } = await cheapestConcept(new LinePlanningInstance(ptn, loads, pool), solver);
      // Single edges alone would need about two runs each.
      expect(solution.objective).toBeLessThan(ptn.edges.length);
    }
  });

  test("keeps to terminals, turns and forbidden edges", async () => {
    const terminals = [1, 4, 6, 11, 13, 16];
    const forbidsTurn = (first, second) => (first.id + second.id) % 7 === 0;
    const { lines, underserved } = await generate(1, false, (ptn) => ({
      terminals: new Set(terminals.map((id) => ptn.stopById.get(id))),
      forbiddenEdges: new Set([ptn.edgeById.get(10)]),
      forbidsTurn,
    }));
    expect(underserved).toEqual([]);
    for (const { stops, edges } of lines) {
      expect(terminals).toEqual(expect.arrayContaining([stops[0].id, stops.at(-1).id]));
      expect(edges.some((edge, k) => edge.id === 10 || (k > 0 && forbidsTurn(edges[k - 1], edge)))).toBe(false);
    }
  });

  test("keeps to durations, and names the edges that it cannot serve then", async () => {
    const { lines } = await generate(2, false, () => ({ allowsDuration: (duration) => duration === 7 }));
    expect(new Set(lines.map((line) => line.edges.reduce((time, edge) => time + edge.lower, 0)))).toEqual(new Set([7]));
    expect((await generate(2, false, () => ({ allowsDuration: () => false }))).underserved).toHaveLength(24);
  });
});

describe.each(range(6))("random demand on a 4 x 4 grid (seed %i)", (seed) => {
  const random = new Random(seed);
  const directed = seed % 2 === 1;
  const links = directed ? [...gridLinks, ...gridLinks.map((link) => link.toReversed())] : gridLinks;
  const ptn = ptnFrom(
    links.map((link) => [...link, 1 + random.uniform()]),
    directed,
  );
  const pairs = random.shuffle(ptn.stops.flatMap((a) => ptn.stops.map((b) => [a.id, b.id, 1]))).slice(0, 40);
  const pool = shortestPathPool(ptn, odFrom(pairs), 1);

  test("the pool has just the shortest paths that are part of no other", () => {
    const spellings = (lines) =>
      stopsOf(lines).flatMap((text) => (directed ? [text] : [text, text.split("-").reverse().join("-")]));
    const search = ptn.shortestPaths((edge) => edge.length);
    const all = [
      ...new Set(
        spellings(
          odFrom(pairs).pairs.map(({ origin, destination }) => ({
            stops: [
              { id: origin },
              ...search
                .from(origin - 1)
                .pathTo(destination - 1)
                .map((arc) => ptn.arcs[arc].head),
            ],
          })),
        ),
      ),
    ];
    const maximal = all.filter((path) => !all.some((other) => other !== path && `-${other}-`.includes(`-${path}-`)));
    expect(spellings(pool).sort()).toEqual(maximal.sort());
  });

  test.each([2, 3, 20])(
    "the quick test of a pool agrees with the solver, at upper bounds of %i",
    async (maxFrequency) => {
      const loads = ptn.edges.map(() => ({ load: 0, minFrequency: random.below(3), maxFrequency }));
      const { underserved } = await leastShortfall(ptn, loads, pool, solver);
      expect(await underservedEdges(ptn, loads, pool, solver)).toEqual(underserved);
    },
  );
});

test("a duration fits if the turnover ends within the buffer before a period does", () => {
  const limits = { period: 60, turnoverTime: 5, maxBuffer: 10, allowHalfPeriod: true };
  const durations = [14, 15, 25, 26, 44, 45, 55, 56, 80, 110];
  expect(durations.filter((duration) => fitsPeriod(duration, limits))).toEqual([15, 25, 45, 55, 110]);
});

describe("on a triangle with a tail", () => {
  // 1 - 2 - 4
  //  \ /
  //   3
  const ptn = ptnFrom([
    [1, 2, 1],
    [1, 3, 2],
    [3, 2, 2],
    [2, 4, 1],
  ]);

  test("k shortest paths drop the nested and the reversed", () => {
    const od = odFrom([
      [1, 4, 1],
      [4, 1, 1],
      [2, 1, 1],
      [3, 4, 0],
    ]);
    expect(stopsOf(shortestPathPool(ptn, od, 1))).toEqual(["1-2-4"]);
    expect(stopsOf(shortestPathPool(ptn, od, 2))).toEqual(["1-2-4", "1-3-2-4"]);
  });

  test("terminal-to-terminal lists every simple path once", () => {
    const terminals = new Set([4, 3, 1].map((id) => ptn.stopById.get(id)));
    expect(stopsOf(terminalPool(ptn, terminals)).sort()).toEqual([
      "1-2-3",
      "1-2-4",
      "1-3",
      "1-3-2-4",
      "3-1-2-4",
      "3-2-4",
    ]);
  });
});

test("center-periphery joins two towns and their suburbs", async () => {
  // 1           6
  //   3 - 4 - 5
  // 2           7
  const ptn = ptnFrom([
    [1, 3],
    [2, 3],
    [3, 4],
    [4, 5],
    [5, 6],
    [5, 7],
  ]);
  const od = odFrom([
    [3, 5, 100],
    [1, 7, 50],
    [2, 6, 1],
  ]);
  const parameters = {
    ...{ minDegree: 3, fraction: 0.6, centerRadius: 0.2, peripheryRadius: 1, weight: (edge) => edge.length },
    ...{ directDemand: 2, throughDemand: 2, coverFactor: 0, maxRounds: 2 },
  };
  const { centers, peripheries, lines } = await centerPeripheryPool(
    { ptn, od, loads: loadsOf(ptn) },
    parameters,
    solver,
  );
  expect([centers, peripheries].map((stops) => stops.map((stop) => stop.id))).toEqual([
    [3, 5],
    [1, 2, 6, 7],
  ]);
  expect(stopsOf(lines)).toEqual(["1-3", "2-3", "5-6", "5-7", "3-4-5", "1-3-4-5-7"]);

  const limit = (size) => {
    if (size > 5) throw new Error("too many");
  };
  await expect(centerPeripheryPool({ ptn, od, loads: loadsOf(ptn) }, { ...parameters, limit }, solver)).rejects.toThrow(
    "too many",
  );
});
