/** The priority queue of Dijkstra's algorithm. Its kind decides which of several shortest paths is found. */
export interface VertexQueue {
  /** Begins a search. `distance` holds the keys, 0 for the sources and Infinity for all other vertices. */
  start(distance: Float64Array, sources: readonly number[]): void;
  /** Takes note that a vertex's key has fallen. */
  lowered(vertex: number): void;
  /** Removes a vertex of least key; -1 if none with a finite key is left. */
  pop(): number;
}

export class BinaryHeap implements VertexQueue {
  private readonly heap: Int32Array;
  /** Where each vertex is in `heap`, or -1. */
  private readonly position: Int32Array;
  private key: Float64Array = new Float64Array(0);
  private size = 0;

  constructor(vertexCount: number) {
    this.heap = new Int32Array(vertexCount);
    this.position = new Int32Array(vertexCount);
  }

  start(distance: Float64Array, sources: readonly number[]): void {
    this.key = distance;
    this.size = 0;
    this.position.fill(-1);
    for (const source of sources) this.lowered(source);
  }

  lowered(vertex: number): void {
    const { heap, position, key } = this;
    let slot = position[vertex] < 0 ? this.size++ : position[vertex];
    while (slot > 0) {
      const above = (slot - 1) >> 1;
      if (key[heap[above]] <= key[vertex]) break;
      position[(heap[slot] = heap[above])] = slot;
      slot = above;
    }
    position[(heap[slot] = vertex)] = slot;
  }

  pop(): number {
    if (this.size === 0) return -1;
    const { heap, position, key } = this;
    const top = heap[0];
    const size = --this.size;
    const last = heap[size];
    let slot = 0;
    for (let below = 1; below < size; below = 2 * slot + 1) {
      if (below + 1 < size && key[heap[below + 1]] < key[heap[below]]) below++;
      if (key[last] <= key[heap[below]]) break;
      position[(heap[slot] = heap[below])] = slot;
      slot = below;
    }
    position[(heap[slot] = last)] = slot;
    position[top] = -1;
    return top;
  }
}
