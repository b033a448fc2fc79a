const NONE = -1;
const BLOCK_SIZE = 32;
const PARTIAL_ROUNDS = 4;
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

/** The primal network simplex on strongly feasible trees, with a candidate list (Ahuja, Magnanti and Orlin, ch. 11). */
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
  private readonly subtreeSize: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly tolerance: number;
  /** The arcs among which pivots are chosen until the next round. */
  private readonly candidates: Int32Array;
  private candidateCount = 0;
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
    this.candidates = new Int32Array(root);
    [this.parent, this.parentArc, this.subtreeSize] = [nodeArray(NONE), nodeArray(NONE), nodeArray(1)];
    [this.firstChild, this.nextSibling, this.previousSibling] = [nodeArray(NONE), nodeArray(NONE), nodeArray(NONE)];
    this.subtreeSize[root] = root + 1;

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
    // Few arcs ever enter the tree. Those that were candidates once are tried again before all are priced anew.
    const isPromising = new Uint8Array(this.arcCount);
    const promising = new Int32Array(this.arcCount);
    let promisingCount = 0;
    for (this.refreshPotentials(); this.chooseCandidates(this.arcCount); this.refreshPotentials()) {
      for (const arc of this.candidates.subarray(0, this.candidateCount)) {
        if (!isPromising[arc]) promising[promisingCount++] = arc;
        isPromising[arc] = 1;
      }
      promising.subarray(0, promisingCount).sort();
      let rounds = 0;
      do {
        for (let arc = this.enteringArc(); arc !== NONE; arc = this.enteringArc()) this.pivot(arc);
      } while (++rounds < PARTIAL_ROUNDS && this.chooseCandidates(promisingCount, promising));
    }
    if (this.flow.subarray(this.arcCount).some((amount) => amount > 1e-7)) return undefined;
    const flow = this.flow.slice(0, this.arcCount);
    const cost = flow.reduce((total, amount, arc) => total + amount * this.cost[arc], 0);
    return { flow, potential: this.potential.slice(0, -1), cost };
  }

  /** Makes the steepest improving arc of each node a candidate, among the first `count` of all or of `arcs`. */
  private chooseCandidates(count: number, arcs?: Int32Array): boolean {
    const { state, cost, potential, tail, head, candidates } = this;
    const steepest = new Float64Array(candidates.length).fill(-this.tolerance);
    candidates.fill(NONE);
    for (let k = 0; k < count; k++) {
      const arc = arcs ? arcs[k] : k;
      const gain = state[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
      if (gain >= 0 || gain >= steepest[tail[arc]]) continue;
      steepest[tail[arc]] = gain;
      candidates[tail[arc]] = arc;
    }
    this.candidateCount = this.nextCandidate = 0;
    for (let node = 0; node < candidates.length; node++)
      if (candidates[node] !== NONE) candidates[this.candidateCount++] = candidates[node];
    return this.candidateCount > 0;
  }

  /** The steepest of the next few candidates. Those that no longer improve are dropped. */
  private enteringArc(): number {
    const { state, cost, potential, tail, head, candidates } = this;
    let best = NONE;
    let steepest = 0;
    for (let seen = 0; seen < BLOCK_SIZE && this.candidateCount > 0;) {
      if (this.nextCandidate >= this.candidateCount) this.nextCandidate = 0;
      const arc = candidates[this.nextCandidate];
      const gain = state[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
      if (gain >= -this.tolerance) {
        candidates[this.nextCandidate] = candidates[--this.candidateCount];
        continue;
      }
      if (gain < steepest) {
        steepest = gain;
        best = arc;
      }
      this.nextCandidate++;
      seen++;
    }
    return best;
  }

  /** Sends flow round the cycle that `entering` closes, and exchanges it for the arc that blocks. */
  private pivot(entering: number): void {
    const { parent, parentArc, subtreeSize, tail, flow, capacity, state } = this;
    const from = state[entering] === AT_LOWER ? tail[entering] : this.head[entering];
    const to = tail[entering] + this.head[entering] - from;
    let apex = from;
    for (let other = to; apex !== other;) {
      if (subtreeSize[apex] < subtreeSize[other]) apex = parent[apex];
      else other = parent[other];
    }

    // Taking the last blocking arc along the cycle, counted from the apex, prevents cycling.
    let amount = capacity[entering];
    let leavingNode = NONE;
    let rehung = from;
    for (let node = from; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = tail[arc] === node ? flow[arc] : capacity[arc] - flow[arc];
      if (room >= amount) continue;
      amount = room;
      leavingNode = node;
    }
    for (let node = to; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = tail[arc] === node ? capacity[arc] - flow[arc] : flow[arc];
      if (room > amount) continue;
      amount = room;
      leavingNode = node;
      rehung = to;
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
    this.rehang(rehung, from + to - rehung, entering, leavingNode, apex);
  }

  private sendUp(node: number, apex: number, amount: number): void {
    for (; amount !== 0 && node !== apex; node = this.parent[node]) {
      const arc = this.parentArc[node];
      this.flow[arc] += this.tail[arc] === node ? amount : -amount;
    }
  }

  /** Cuts off the subtree below `oldTop`, turns it so that `top` is its root, and hangs it below `above` by `arc`. */
  private rehang(top: number, above: number, arc: number, oldTop: number, apex: number): void {
    const { parent, parentArc, subtreeSize, potential } = this;
    const shift = this.potentialBelow(above, arc) - potential[top];
    const moved = subtreeSize[oldTop];
    const root = parent.length - 1;
    for (let node = parent[oldTop]; node !== apex; node = parent[node]) subtreeSize[node] -= moved;
    for (let node = above; node !== apex; node = parent[node]) subtreeSize[node] += moved;
    // Only differences of potentials count, so the smaller side is shifted.
    this.detach(oldTop);
    if (2 * moved <= root) this.shiftPotentials(oldTop, shift);
    else this.shiftPotentials(root, -shift);
    for (let node = top, turned = 0; above !== oldTop;) {
      const oldParent = parent[node];
      const oldArc = parentArc[node];
      const oldSize = subtreeSize[node];
      if (node !== oldTop) this.detach(node);
      this.attach(node, above, arc);
      subtreeSize[node] = moved - turned;
      turned = oldSize;
      above = node;
      arc = oldArc;
      node = oldParent;
    }
  }

  /** The potential that makes `arc` tight at its end other than `above`. */
  private potentialBelow(above: number, arc: number): number {
    return this.potential[above] + (this.tail[arc] === above ? this.cost[arc] : -this.cost[arc]);
  }

  private shiftPotentials(top: number, shift: number): void {
    for (let node = top; node !== NONE; node = this.nextBelow(top, node)) this.potential[node] += shift;
  }

  /** Clears the rounding errors that shifts have piled up. */
  private refreshPotentials(): void {
    const root = this.parent.length - 1;
    this.potential[root] = 0;
    for (let node = this.nextBelow(root, root); node !== NONE; node = this.nextBelow(root, node)) {
      this.potential[node] = this.potentialBelow(this.parent[node], this.parentArc[node]);
    }
  }

  /** Steps through the subtree of `top` in preorder. */
  private nextBelow(top: number, node: number): number {
    if (this.firstChild[node] !== NONE) return this.firstChild[node];
    while (node !== top && this.nextSibling[node] === NONE) node = this.parent[node];
    return node === top ? NONE : this.nextSibling[node];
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
