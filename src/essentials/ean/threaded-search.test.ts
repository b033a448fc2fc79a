import { setTimeout } from "node:timers/promises";
import { range } from "../../core/collections";
import { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import { FibonacciHeap } from "../../core/graph/fibonacci-heap";
import { Random } from "../../core/random";
import { ReplayingQueue, startHelpers } from "./threaded-search";

test("helpers break every tie as one thread does", async () => {
  const [random, count] = [new Random(1), 1000];
  const [tails, heads, costs] = [count, count, 3].map((limit) => range(3 * count).map(() => random.below(limit)));
  const [graph, cost] = [new Digraph(count, tails, heads), Float64Array.from(costs)];
  const reportOn = startHelpers(graph, cost, range(count), 2);
  let replayed = 0;
  const counting = (source) => {
    const settled = reportOn(source);
    if (settled) replayed++;
    return settled;
  };
  const threaded = new Dijkstra(graph, cost, new ReplayingQueue(count, counting));
  const alone = new Dijkstra(graph, cost, new FibonacciHeap(count));
  for (let source = 0; source < count && replayed < 100; source++) {
    const [actual, expected] = [threaded, alone].map((paths) => `${paths.from(source).predecessor} ${paths.reached}`);
    expect(actual).toBe(expected);
    // The helpers need time to start.
    if (replayed === 0) await setTimeout(50);
  }
  expect(replayed).toBe(100);
});
