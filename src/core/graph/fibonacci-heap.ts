import type { VertexQueue } from "./vertex-queue";

const NONE = -1;
/** Degrees grow with the logarithm of the size. */
const MAX_DEGREE = 64;

/**
 * A Fibonacci heap (Fredman and Tarjan, 1987) that breaks ties as LinTim's does. Equally short paths are the rule in an
 * EAN, so every convention below, down to where a vertex enters a ring, shows in the passenger weights.
 */
export class FibonacciHeap implements VertexQueue {
  /** Roots form a ring through `next` and `previous`, and so do the children of each vertex. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly parent: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly degree: Uint8Array;
  private readonly marked: Uint8Array;
  private readonly rootOfDegree = new Int32Array(MAX_DEGREE).fill(NONE);
  private highestDegree = 0;
  private key: Float64Array = new Float64Array(0);
  private minimum = NONE;

  constructor(private readonly vertexCount: number) {
    this.next = new Int32Array(vertexCount);
    this.previous = new Int32Array(vertexCount);
    this.parent = new Int32Array(vertexCount);
    this.firstChild = new Int32Array(vertexCount);
    this.degree = new Uint8Array(vertexCount);
    this.marked = new Uint8Array(vertexCount);
  }

  start(distance: Float64Array): void {
    this.key = distance;
    this.minimum = NONE;
    this.parent.fill(NONE);
    this.firstChild.fill(NONE);
    this.degree.fill(0);
    this.marked.fill(0);
    // Unreached vertices are inserted too: they shape the trees.
    for (let vertex = 0; vertex < this.vertexCount; vertex++) this.addRoot(vertex);
  }

  lowered(vertex: number): void {
    const { parent, marked, key } = this;
    let above = parent[vertex];
    if (above !== NONE && key[vertex] < key[above]) {
      this.cut(vertex);
      while (parent[above] !== NONE && marked[above]) {
        const higher = parent[above];
        this.cut(above);
        above = higher;
      }
      if (parent[above] !== NONE) marked[above] = 1;
    }
    if (key[vertex] < key[this.minimum]) this.minimum = vertex;
  }

  pop(): number {
    const { next, previous, rootOfDegree } = this;
    const top = this.minimum;
    if (top === NONE || this.key[top] === Infinity) return NONE;
    this.highestDegree = 0;

    let child = this.degree[top] > 0 ? previous[this.firstChild[top]] : NONE;
    for (let left = this.degree[top]; left > 0; left--) {
      const following = previous[child];
      this.parent[child] = NONE;
      this.consolidate(child);
      child = following;
    }
    for (let root = next[top]; root !== top; ) {
      const following = next[root];
      this.consolidate(root);
      root = following;
    }

    this.minimum = NONE;
    for (let degree = 0; degree <= this.highestDegree; degree++) {
      if (rootOfDegree[degree] !== NONE) this.addRoot(rootOfDegree[degree]);
      rootOfDegree[degree] = NONE;
    }
    return top;
  }

  /** Links a tree with earlier ones of equal degree. The tree in hand stays on top on a tie. */
  private consolidate(tree: number): void {
    const { rootOfDegree, key, firstChild } = this;
    let degree = this.degree[tree];
    for (; rootOfDegree[degree] !== NONE; degree++) {
      let loser = rootOfDegree[degree];
      rootOfDegree[degree] = NONE;
      if (key[loser] < key[tree]) {
        const winner = loser;
        loser = tree;
        tree = winner;
      }
      this.insertAfter(firstChild[tree], loser);
      if (firstChild[tree] === NONE) firstChild[tree] = loser;
      this.parent[loser] = tree;
      this.marked[loser] = 0;
      this.degree[loser] = degree;
    }
    this.degree[tree] = degree;
    rootOfDegree[degree] = tree;
    if (degree > this.highestDegree) this.highestDegree = degree;
  }

  private cut(vertex: number): void {
    const { next, previous, firstChild } = this;
    const above = this.parent[vertex];
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
    if (--this.degree[above] === 0) firstChild[above] = NONE;
    else if (firstChild[above] === vertex) firstChild[above] = next[vertex];
    this.parent[vertex] = NONE;
    this.marked[vertex] = 0;
    this.addRoot(vertex);
  }

  private addRoot(vertex: number): void {
    this.insertAfter(this.minimum, vertex);
    if (this.minimum === NONE || this.key[vertex] < this.key[this.minimum]) this.minimum = vertex;
  }

  /** Puts a vertex into the ring of `anchor`, or into a ring of its own if there is no anchor. */
  private insertAfter(anchor: number, vertex: number): void {
    const { next, previous } = this;
    const before = anchor === NONE ? vertex : anchor;
    const after = anchor === NONE ? vertex : next[anchor];
    previous[vertex] = before;
    next[vertex] = after;
    next[before] = vertex;
    previous[after] = vertex;
  }
}
