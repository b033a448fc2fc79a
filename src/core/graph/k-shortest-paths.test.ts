import fc from "fast-check";
import { lineThrough, ptnFrom } from "../../testing/networks";
import { ChangeAndGo } from "./change-and-go";
import { Digraph } from "./digraph";
import { KShortestPaths } from "./k-shortest-paths";

test("the k shortest paths are the cheapest of all loopless paths", () => {
  const anyArcs = fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.nat(5)), { minLength: 8, maxLength: 18 });
  fc.assert(
    fc.property(anyArcs, fc.nat(12), (arcs, k) => {
      const costsFrom = (vertex, seen) =>
        vertex === 4
          ? [0]
          : arcs
              .filter(([tail, head]) => tail === vertex && !seen.includes(head))
              .flatMap(([, head, cost]) => costsFrom(head, [...seen, head]).map((rest) => cost + rest));
      const [tails, heads, costs] = [0, 1, 2].map((column) => arcs.map((arc) => arc[column]));

      const paths = new KShortestPaths(new Digraph(5, tails, heads), Float64Array.from(costs)).between(0, 4, k);
      expect(paths.map((path) => path.cost)).toEqual(
        costsFrom(0, [0])
          .sort((a, b) => a - b)
          .slice(0, k),
      );
      expect(new Set(paths.map((path) => path.arcs.join())).size).toBe(paths.length);
    }),
    { numRuns: 200 },
  );
});

test("on the change&go graph, staying on board comes before changing", () => {
  const ptn = ptnFrom([
    [1, 2, 3],
    [2, 3, 4],
  ]);
  const network = new ChangeAndGo(ptn, [lineThrough(ptn, 1, [1, 2, 3]), lineThrough(ptn, 2, [2, 3])]);
  const costs = network.costs({ ride: (arc) => arc.edge.length, board: () => 0, alight: () => 10 });
  const paths = new KShortestPaths(network.graph, costs).between(2, 0, 2);
  expect(paths.map((path) => path.cost)).toEqual([17, 27]);
  const links = paths[0].arcs.map((arc) => network.links[arc]);
  const flow = ptn.arcs.map((arc) => links.filter((link) => link.type === "ride" && link.arc === arc).length);
  expect(flow).toEqual([0, 1, 0, 1]);
});
