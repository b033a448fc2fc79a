// A thread of `threadedSearch`.
import { workerData } from "node:worker_threads";
import { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import { FibonacciHeap } from "../../core/graph/fibonacci-heap";
import type { SearchOrder, SearchReport } from "./threaded-search";

/** The main thread goes through a batch from its start, and the helpers from its end, so few searches are done twice. */
const BATCH = 64;

const { graph, cost, sources, taken, port } = workerData as SearchOrder;
const { vertexCount, tail, head } = graph;
const paths = new Dijkstra(new Digraph(vertexCount, tail, head), cost, new FibonacciHeap(vertexCount));
for (let first = 0; first < sources.length; first += BATCH) {
  for (const source of sources.slice(first, first + BATCH).reverse()) {
    if (Atomics.exchange(taken, source, 1)) continue;
    const settled = paths.from(source).reached.slice();
    port.postMessage({ source, settled } satisfies SearchReport, [settled.buffer]);
  }
}
