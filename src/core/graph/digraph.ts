/** A directed graph on the vertices 0, ..., n - 1 with the arcs 0, ..., m - 1, in compressed sparse rows. */
export class Digraph {
  /** The arcs leaving v are `outArcs[firstOut[v]]` up to `outArcs[firstOut[v + 1] - 1]`, in ascending order. */
  readonly firstOut: Int32Array;
  readonly outArcs: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;

  constructor(
    readonly vertexCount: number,
    tail: ArrayLike<number>,
    head: ArrayLike<number>,
  ) {
    this.tail = new Int32Array(tail);
    this.head = new Int32Array(head);
    this.firstOut = new Int32Array(vertexCount + 1);
    this.outArcs = new Int32Array(tail.length);
    for (let arc = 0; arc < tail.length; arc++) this.firstOut[tail[arc] + 1]++;
    for (let vertex = 0; vertex < vertexCount; vertex++) this.firstOut[vertex + 1] += this.firstOut[vertex];
    const next = this.firstOut.slice();
    for (let arc = 0; arc < tail.length; arc++) this.outArcs[next[tail[arc]]++] = arc;
  }

  /** The graph whose k-th arc is the k-th of `arcs`, between things that have a dense index. */
  static of(vertexCount: number, arcs: readonly { tail: { index: number }; head: { index: number } }[]): Digraph {
    return new Digraph(
      vertexCount,
      arcs.map((arc) => arc.tail.index),
      arcs.map((arc) => arc.head.index),
    );
  }

  get arcCount(): number {
    return this.tail.length;
  }

  arcsFrom(vertex: number): Int32Array {
    return this.outArcs.subarray(this.firstOut[vertex], this.firstOut[vertex + 1]);
  }

  /** The same arcs, under the same numbers, pointing the other way. */
  reversed(): Digraph {
    return new Digraph(this.vertexCount, this.head, this.tail);
  }

  /** The vertices with every tail before its head. Those on or behind a cycle are missing. */
  topologicalOrder(): number[] {
    const waiting = new Int32Array(this.vertexCount);
    for (const head of this.head) waiting[head]++;
    const order: number[] = [];
    for (let vertex = 0; vertex < this.vertexCount; vertex++) if (waiting[vertex] === 0) order.push(vertex);
    for (const vertex of order) {
      for (let i = this.firstOut[vertex]; i < this.firstOut[vertex + 1]; i++) {
        const head = this.head[this.outArcs[i]];
        if (--waiting[head] === 0) order.push(head);
      }
    }
    return order;
  }
}
