import fc from "fast-check";
import { range } from "../../core/collections";
import { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import { bellmanFordSearch, labelQueueSearch } from "./path-searches";

const vertex = fc.nat(7);

test.each([
  ["first in, first out", labelQueueSearch()],
  ["random", labelQueueSearch(1)],
  ["Bellman-Ford", bellmanFordSearch],
])("%s loads the demand onto shortest paths", (_, search) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(vertex, vertex, fc.nat(6)), { minLength: 12, maxLength: 30 }), (arcs) => {
      const [tails, heads, costs] = range(3).map((k) => arcs.map((arc) => arc[k]));
      const [graph, cost] = [new Digraph(8, tails, heads), Float64Array.from(costs)];
      const paths = search(graph, cost);
      for (const source of [0, 5]) {
        const { distance } = new Dijkstra(graph, cost).from(source);
        paths.from(source);
        expect(paths.distance).toEqual(distance);
        const flow = new Float64Array(arcs.length);
        paths.load(
          distance.map((d) => Number(d < Infinity)),
          flow,
        );
        const total = distance.filter(Number.isFinite).reduce((a, b) => a + b);
        expect(flow.reduce((sum, amount, arc) => sum + amount * cost[arc], 0)).toBe(total);
      }
    }),
  );
});

test("of two equal paths the queue takes the one found first, or either at random", () => {
  const diamond = new Digraph(4, [0, 0, 1, 2], [2, 1, 3, 3]);
  const pathOf = (search) => {
    const paths = search(diamond, new Float64Array(4).fill(1));
    paths.from(0);
    return String(paths.pathTo(3));
  };
  expect([labelQueueSearch(), bellmanFordSearch].map(pathOf)).toEqual(["0,3", "1,2"]);
  expect(new Set(range(20).map((seed) => pathOf(labelQueueSearch(seed))))).toEqual(new Set(["0,3", "1,2"]));
});
