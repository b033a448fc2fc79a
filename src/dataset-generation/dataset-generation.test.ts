import { sumOf } from "../core/collections";
import { Dataset } from "../core/io/dataset";
import { runScript } from "../core/target";
import { withScratch } from "../testing/scratch";
import { parametrizedCity } from "./parametrized-city/parametrized-city";
import { targets } from "./programs";
import { ringNetwork } from "./ring/ring";

test("the parametrized city has the layout and the trips of its parameters", () => {
  const { ptn, od } = parametrizedCity({
    zones: 4,
    L: 10,
    g: 0.5,
    eta: 0.1,
    Y: 4000,
    a: 0.8,
    alpha: 0.3,
    beta: 0.4,
    speed: 40,
  });
  expect([1, 6, 9].map((id) => ptn.stopById.get(id))).toMatchObject([
    { shortName: "p_1", x: 15, y: 0 },
    { shortName: "sc_2", x: 0, y: 10 },
    { shortName: "cbd", x: 0, y: -1 },
  ]);
  expect(ptn.edgeById.get(6)).toMatchObject({ left: { id: 6 }, right: { id: 9 }, length: 11, lower: 16, upper: 17 });
  expect([od.total, od.get(1, 9), od.get(1, 5), od.get(1, 6), od.get(5, 9), od.get(9, 1)]).toEqual(
    [4000, 240, 320, 80, 100, 0].map((trips) => expect.closeTo(trips)),
  );
});

describe("ring", () => {
  const ring = (type) =>
    ringNetwork({
      rings: 2,
      stopsPerRing: 6,
      radius: 3,
      unitLengths: false,
      demand: { type, seed: 1, spokeDemand: 3, ringDemand: 1, scale: 1 },
    });

  test("has spokes and chords, in LinTim's order", () => {
    const { edges } = ring("UNIFORM").ptn;
    expect(edges.slice(9, 15).map(({ left, right }) => `${left.id}-${right.id}`)).toEqual([
      "1-7",
      "6-7",
      "7-2",
      "2-8",
      "3-9",
      "8-9",
    ]);
    expect(sumOf(edges, (edge) => edge.length)).toBeCloseTo(12 * 3 + 6 * 3 + 6 * 6);
  });

  test.each([
    ["UNIFORM", [1, 1], [1, 1], [1, 1]],
    ["UNIFORM_CENTRE", [100, 100], [10, 10], [10, 10]],
    ["RANDOM", [1, 100], [1, 100], [1, 100]],
    ["RANDOM_NEIGHBOUR_CENTRE", [40, 150], [20, 50], [0, 30]],
  ])("%s is symmetric and within its ranges for centre, neighbours and others", (type, centre, neighbours, others) => {
    const { ptn, od } = ring(type);
    expect(od.entries).toHaveLength(13 * 12);
    for (const { origin, destination, passengers } of od.entries) {
      const adjacent = ptn.edgeBetween(ptn.stopById.get(origin), ptn.stopById.get(destination));
      const [least, most] = origin === 1 || destination === 1 ? centre : adjacent ? neighbours : others;
      expect([passengers >= least && passengers <= most, od.get(destination, origin)]).toEqual([true, passengers]);
    }
  });

  test("SPOKE_RING counts the edges of each kind and rounds halves to even", () => {
    const { od } = ring("SPOKE_RING");
    expect([od.get(1, 2), od.get(2, 3), od.get(1, 8)]).toEqual([2, 4, 2]);
  });
});

test("the new dataset keeps the settings of the run, works, and is never overwritten", () =>
  withScratch("dataset-generation", async (scratch) => {
    scratch.write("basis/Private-Config.cnf", "dg_ring_nodes_per_ring; 5\n");
    const generate = (ptn_name) =>
      runScript(targets["dg-generate-dataset"].runs, scratch.open({ dg_model: "ring", ptn_name }));
    await generate("wheel");
    const { config } = Dataset.open(scratch.path("../wheel"));
    expect(["ptn_name", "dg_model", "dg_ring_nodes_per_ring"].map((key) => config.string(key))).toEqual([
      "wheel",
      "ring",
      "5",
    ]);
    scratch.run("-C ../wheel ptn-regenerate-load");
    expect(scratch.rows("../wheel/basis/Load.giv")).toHaveLength(10);
    await expect(generate("wheel")).rejects.toThrow("The folder wheel exists");
    await expect(generate("../elsewhere")).rejects.toThrow("cannot be the name of a folder");
  }));
