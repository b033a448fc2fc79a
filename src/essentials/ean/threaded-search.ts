// Nearly all the time of a search goes into the heap, whose whole history decides each tie. So further threads search
// ahead and report only the order in which they settled the vertices, and the main thread repeats that without a heap.
import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { range } from "../../core/collections";
import { messageOf } from "../../core/errors";
import type { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import { FibonacciHeap } from "../../core/graph/fibonacci-heap";
import type { VertexQueue } from "../../core/graph/vertex-queue";
import { log } from "../../core/log";
import { builtScript } from "../../core/package-root";

/** The main thread could not keep up with more. */
const MOST_HELPERS = 3;

export interface SearchOrder {
  readonly graph: Pick<Digraph, "vertexCount" | "tail" | "head">;
  readonly cost: Float64Array;
  readonly sources: readonly number[];
  /** In shared memory, by vertex: 1 once a thread has begun the search from there. */
  readonly taken: Uint8Array;
  readonly port: MessagePort;
}

export interface SearchReport {
  readonly source: number;
  readonly settled: Int32Array;
}

/** Repeats the order that a helper has reported. It never waits for one: without a report, it is a Fibonacci heap. */
export class ReplayingQueue implements VertexQueue {
  private readonly heap: FibonacciHeap;
  private replayed?: Int32Array;
  private position = 0;

  constructor(
    vertexCount: number,
    private readonly reportOn: (source: number) => Int32Array | undefined,
  ) {
    this.heap = new FibonacciHeap(vertexCount);
  }

  start(distance: Float64Array, [source]: readonly number[]): void {
    this.replayed = this.reportOn(source);
    this.position = 0;
    if (!this.replayed) this.heap.start(distance);
  }

  lowered(vertex: number): void {
    if (!this.replayed) this.heap.lowered(vertex);
  }

  pop(): number {
    if (!this.replayed) return this.heap.pop();
    return this.position < this.replayed.length ? this.replayed[this.position++] : -1;
  }
}

/** Starts threads that search from the sources. The function returned gives a source's order, if it is ready. */
export function startHelpers(
  graph: Digraph,
  cost: Float64Array,
  sources: readonly number[],
  count: number,
): (source: number) => Int32Array | undefined {
  const taken = new Uint8Array(new SharedArrayBuffer(graph.vertexCount));
  const ports = range(count).map(() => {
    const { port1, port2: port } = new MessageChannel();
    const workerData: SearchOrder = { graph, cost, sources, taken, port };
    new Worker(builtScript("essentials/ean/search-worker"), { workerData, transferList: [port] })
      .on("error", (error) => log.debug(`A routing thread failed: ${messageOf(error)}`))
      .unref();
    return port1;
  });
  const reported = new Map<number, Int32Array>();
  return (source) => {
    Atomics.store(taken, source, 1);
    for (const port of ports) {
      for (let received; (received = receiveMessageOnPort(port));) {
        const report = received.message as SearchReport;
        reported.set(report.source, report.settled);
      }
    }
    const settled = reported.get(source);
    reported.delete(source);
    return settled;
  };
}

/** Dijkstra's algorithm on a Fibonacci heap, with the same paths on any number of cores. */
export function threadedSearch(graph: Digraph, cost: Float64Array, sources: readonly number[]): Dijkstra {
  const reportOn = startHelpers(graph, cost, sources, Math.min(availableParallelism() - 1, MOST_HELPERS));
  return new Dijkstra(graph, cost, new ReplayingQueue(graph.vertexCount, reportOn));
}
