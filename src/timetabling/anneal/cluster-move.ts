import type { Digraph } from "../../core/graph/digraph";
import type { Block } from "./blocks";
import type { SearchState } from "./search-state";
import { ShiftCosts } from "./shift-costs";

const MAX_BLOCKS = 12;

/**
 * Shifts several blocks rigidly, which lets well-connected lines move when none can move alone. Clusters grow along
 * heavy activities whatever their slack: favouring tight ones biases the chain and gives worse timetables.
 */
export class ClusterMove {
  /** For each block, along its `outside`: the block at the other end, and the running sum of the weights. */
  private readonly neighbours: Int32Array[];
  private readonly pull: Float64Array[];
  private readonly members = new Int32Array(MAX_BLOCKS);
  private readonly isMember: Uint8Array;
  private readonly cost: Float64Array;
  private readonly outsideCosts: ShiftCosts;

  constructor(
    private readonly state: SearchState,
    private readonly blocks: readonly Block[],
    incidence: Digraph,
  ) {
    const { pesp } = state;
    const blockOf = new Int32Array(pesp.eventCount);
    blocks.forEach((block, index) => block.events.forEach((event) => (blockOf[event] = index)));
    this.neighbours = blocks.map((block) => block.outside.map((end) => blockOf[incidence.head[end]]));
    this.pull = blocks.map((block) => {
      let total = 0;
      return Float64Array.from(block.outside, (end) => (total += pesp.weight[end >> 1] + 1e-9));
    });
    this.isMember = new Uint8Array(blocks.length);
    this.cost = new Float64Array(pesp.period);
    this.outsideCosts = new ShiftCosts(state);
  }

  /** Moves a random cluster and returns the change in cost. */
  apply(): number {
    const { state, blocks, members, isMember, cost, outsideCosts } = this;
    const size = this.grow();
    for (let m = 0; m < size; m++) {
      const { outside } = blocks[members[m]];
      const neighbours = this.neighbours[members[m]];
      for (let k = 0; k < outside.length; k++) if (!isMember[neighbours[k]]) outsideCosts.add(outside[k]);
    }
    cost.fill(0, 0, state.shifts);
    outsideCosts.flushInto(cost, 0);
    const shift = state.drawShift(cost);
    for (let m = 0; m < size; m++) {
      const { events } = blocks[members[m]];
      isMember[members[m]] = 0;
      if (shift > 0) for (let k = 0; k < events.length; k++) state.shiftEvent(events[k], shift);
    }
    return cost[shift];
  }

  private grow(): number {
    const { members, isMember } = this;
    const { random } = this.state;
    members[0] = random.below(this.blocks.length);
    isMember[members[0]] = 1;
    let size = 1;
    for (let tries = 1 + random.below(MAX_BLOCKS - 1); tries > 0; tries--) {
      const neighbour = this.drawNeighbour(members[random.below(size)]);
      if (isMember[neighbour]) continue;
      isMember[neighbour] = 1;
      members[size++] = neighbour;
    }
    return size;
  }

  /** A block next to this one, drawn by the weight between them; the block itself if it has none. */
  private drawNeighbour(block: number): number {
    const pull = this.pull[block];
    if (pull.length === 0) return block;
    const draw = this.state.random.uniform() * pull[pull.length - 1];
    let low = 0;
    for (let high = pull.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (pull[middle] > draw) high = middle;
      else low = middle + 1;
    }
    return this.neighbours[block][low];
  }
}
