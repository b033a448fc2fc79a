const NONE = -1;
const [AT_UPPER, IN_TREE, AT_LOWER] = [-1, 0, 1];

/** A minimum-cost flow problem. Supplies are positive, demands negative, and together they sum to zero. */
export class FlowNetwork {
  readonly supply: number[] = [];
  readonly tail: number[] = [];
  readonly head: number[] = [];
  readonly cost: number[] = [];
  readonly capacity: number[] = [];

  addNode(supply = 0): number {
    return this.supply.push(supply) - 1;
  }

  addArc(tail: number, head: number, cost: number, capacity = Infinity): number {
    this.tail.push(tail);
    this.head.push(head);
    this.capacity.push(capacity);
    return this.cost.push(cost) - 1;
  }
}

export interface Flow {
  /** Per arc; integral if supplies and capacities are. */
  readonly flow: Float64Array;
  /** Optimal duals: cost + potential[tail] - potential[head] is zero on every arc strictly between its bounds. */
  readonly potential: Float64Array;
  readonly cost: number;
}

/** The optimal flow, or undefined if the supplies cannot reach the demands. No cycle may be unboundedly negative. */
export function minCostFlow(network: FlowNetwork): Flow | undefined {
  return new NetworkSimplex(network).solve();
}

/** The primal network simplex on strongly feasible trees, with block search (Ahuja, Magnanti and Orlin, ch. 11). */
class NetworkSimplex {
  private readonly arcCount: number;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly cost: Float64Array;
  private readonly capacity: Float64Array;
  private readonly flow: Float64Array;
  private readonly state: Int8Array;
  private readonly potential: Float64Array;
  /** The spanning tree, hanging from an artificial root. Children form a doubly linked list. */
  private readonly parent: Int32Array;
  private readonly parentArc: Int32Array;
  private readonly depth: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly tolerance: number;
  private nextCandidate = 0;

  constructor({ supply, tail, head, cost, capacity }: FlowNetwork) {
    const root = supply.length;
    const arcs = (this.arcCount = tail.length) + root;
    const nodeArray = (fill: number): Int32Array => new Int32Array(root + 1).fill(fill);
    [this.tail, this.head] = [new Int32Array(arcs), new Int32Array(arcs)];
    [this.cost, this.flow] = [new Float64Array(arcs), new Float64Array(arcs)];
    this.capacity = new Float64Array(arcs).fill(Infinity);
    this.state = new Int8Array(arcs).fill(AT_LOWER, 0, this.arcCount);
    this.tail.set(tail);
    this.head.set(head);
    this.cost.set(cost);
    this.capacity.set(capacity);
    this.potential = new Float64Array(root + 1);
    [this.parent, this.parentArc, this.depth] = [nodeArray(NONE), nodeArray(NONE), nodeArray(1)];
    [this.firstChild, this.nextSibling, this.previousSibling] = [nodeArray(NONE), nodeArray(NONE), nodeArray(NONE)];
    this.depth[root] = 0;

    // Dearer than any path, so that flow stays on an artificial arc only if it has no other way.
    const prohibitive = (cost.reduce((most, value) => Math.max(most, Math.abs(value)), 0) + 1) * (root + 1);
    this.tolerance = prohibitive * 1e-14;
    supply.forEach((amount, node) => {
      const arc = this.arcCount + node;
      [this.tail[arc], this.head[arc]] = amount >= 0 ? [node, root] : [root, node];
      this.potential[node] = this.cost[arc] = amount >= 0 ? 0 : prohibitive;
      this.flow[arc] = Math.abs(amount);
      this.attach(node, root, arc);
    });
  }

  solve(): Flow | undefined {
    for (let arc = this.enteringArc(); arc !== NONE; arc = this.enteringArc()) this.pivot(arc);
    if (this.flow.subarray(this.arcCount).some((amount) => amount > 1e-7)) return undefined;
    const flow = this.flow.slice(0, this.arcCount);
    const cost = flow.reduce((total, amount, arc) => total + amount * this.cost[arc], 0);
    return { flow, potential: this.potential.slice(0, -1), cost };
  }

  private enteringArc(): number {
    const { arcCount, state, cost, potential, tail, head } = this;
    const blockSize = Math.max(16, Math.ceil(Math.sqrt(arcCount)));
    let best = NONE;
    let steepest = -this.tolerance;
    let arc = this.nextCandidate;
    for (let seen = 0; seen < arcCount && (best === NONE || seen % blockSize !== 0); seen++) {
      const gain = state[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
      if (gain < steepest) {
        steepest = gain;
        best = arc;
      }
      if (++arc === arcCount) arc = 0;
    }
    this.nextCandidate = arc;
    return best;
  }

  /** Sends flow round the cycle that `entering` closes, and exchanges it for the arc that blocks. */
  private pivot(entering: number): void {
    const { parent, parentArc, depth, tail, flow, capacity, state } = this;
    const from = state[entering] === AT_LOWER ? tail[entering] : this.head[entering];
    const to = tail[entering] + this.head[entering] - from;
    let apex = from;
    for (let other = to; apex !== other;) {
      if (depth[apex] >= depth[other]) apex = parent[apex];
      else other = parent[other];
    }

    // Taking the last blocking arc along the cycle, counted from the apex, prevents cycling.
    let amount = capacity[entering];
    let leavingNode = NONE;
    let rehung = from;
    for (let node = from; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = tail[arc] === node ? flow[arc] : capacity[arc] - flow[arc];
      if (room < amount) [amount, leavingNode] = [room, node];
    }
    for (let node = to; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = tail[arc] === node ? capacity[arc] - flow[arc] : flow[arc];
      if (room <= amount) [amount, leavingNode, rehung] = [room, node, to];
    }
    if (amount === Infinity) throw new RangeError("The flow network has a negative cycle without a capacity.");

    flow[entering] += state[entering] * amount;
    this.sendUp(from, apex, -amount);
    this.sendUp(to, apex, amount);
    if (leavingNode === NONE) {
      state[entering] = -state[entering];
      return;
    }
    const leaving = parentArc[leavingNode];
    state[leaving] = flow[leaving] <= capacity[leaving] / 2 ? AT_LOWER : AT_UPPER;
    state[entering] = IN_TREE;
    this.rehang(rehung, from + to - rehung, entering, leavingNode);
  }

  private sendUp(node: number, apex: number, amount: number): void {
    for (; amount !== 0 && node !== apex; node = this.parent[node]) {
      const arc = this.parentArc[node];
      this.flow[arc] += this.tail[arc] === node ? amount : -amount;
    }
  }

  /** Cuts off the subtree below `oldTop`, turns it so that `top` is its root, and hangs it below `above` by `arc`. */
  private rehang(top: number, above: number, arc: number, oldTop: number): void {
    const { parent, parentArc, firstChild, nextSibling, potential } = this;
    for (let node = top; above !== oldTop;) {
      const oldParent = parent[node];
      const oldArc = parentArc[node];
      this.detach(node);
      this.attach(node, above, arc);
      above = node;
      arc = oldArc;
      node = oldParent;
    }
    for (let node = top; ;) {
      const link = parentArc[node];
      this.depth[node] = this.depth[parent[node]] + 1;
      potential[node] = potential[parent[node]] + (this.tail[link] === node ? -this.cost[link] : this.cost[link]);
      if (firstChild[node] !== NONE) {
        node = firstChild[node];
        continue;
      }
      while (node !== top && nextSibling[node] === NONE) node = parent[node];
      if (node === top) return;
      node = nextSibling[node];
    }
  }

  private attach(node: number, above: number, arc: number): void {
    const sibling = this.firstChild[above];
    this.parent[node] = above;
    this.parentArc[node] = arc;
    this.nextSibling[node] = sibling;
    this.previousSibling[node] = NONE;
    if (sibling !== NONE) this.previousSibling[sibling] = node;
    this.firstChild[above] = node;
  }

  private detach(node: number): void {
    const before = this.previousSibling[node];
    const after = this.nextSibling[node];
    if (before === NONE) this.firstChild[this.parent[node]] = after;
    else this.nextSibling[before] = after;
    if (after !== NONE) this.previousSibling[after] = before;
  }
}
