import { slackAt } from "../pesp";
import type { Block } from "./blocks";
import type { SearchState } from "./search-state";
import { ShiftCosts } from "./shift-costs";

/** The most entries of the cost table, which has one per event of a block and shift. */
export const MAX_TABLE_SIZE = 1 << 22;

/**
 * Re-times a whole block while all else stands still. A min-sum pass from the leaves to the root finds the best cost for
 * each shift of the root; that shift is drawn, and all other events follow optimally.
 */
export class BlockMove {
  /** Row p: the least change in cost within the subtree of position p, for each shift of its event. */
  private readonly table: Float64Array;
  private readonly window: Float64Array;
  /** By position: the range of its shift relative to its parent's, what a step costs, and the shift chosen. */
  private readonly least: Int32Array;
  private readonly most: Int32Array;
  private readonly stepCost: Float64Array;
  private readonly chosen: Int32Array;
  private readonly outsideCosts: ShiftCosts;

  constructor(private readonly state: SearchState) {
    const { eventCount, period } = state.pesp;
    this.table = new Float64Array(Math.min(eventCount * period, Math.max(period, MAX_TABLE_SIZE)));
    this.window = new Float64Array(2 * period);
    this.least = new Int32Array(eventCount);
    this.most = new Int32Array(eventCount);
    this.stepCost = new Float64Array(eventCount);
    this.chosen = new Int32Array(eventCount);
    this.outsideCosts = new ShiftCosts(state);
  }

  /** Returns the change in cost. A block that is too large for the table is left alone. */
  apply(block: Block): number {
    const { state, table, chosen, outsideCosts } = this;
    const { events, outside, firstOutside } = block;
    const { shifts } = state;
    if (events.length * shifts > table.length) return 0;

    table.fill(0, 0, events.length * shifts);
    for (let position = events.length - 1; position >= 0; position--) {
      const last = firstOutside[position + 1];
      for (let k = firstOutside[position]; k < last; k++) outsideCosts.add(outside[k]);
      if (firstOutside[position] < last) outsideCosts.flushInto(table, position * shifts);
      if (position > 0) this.passUp(block, position);
    }
    chosen[0] = state.drawShift(table);
    for (let position = 1; position < events.length; position++) this.follow(block, position);

    // The pass cannot see chords, so their true cost decides whether the move stands.
    const chordsBefore = this.chordCost(block);
    for (let position = 0; position < events.length; position++) state.shiftEvent(events[position], chosen[position]);
    const chordChange = this.chordCost(block) - chordsBefore;
    const change = table[chosen[0]] + chordChange;
    if (chordChange <= 0 || change < 0 || state.random.uniform() < Math.exp(-chordChange / state.temperature))
      return change;
    for (let position = 0; position < events.length; position++)
      state.shiftEvent(events[position], shifts - chosen[position]);
    return 0;
  }

  /** Adds to the parent's row the best that this subtree can do for each of the parent's shifts. */
  private passUp(block: Block, position: number): void {
    const { table, window, state } = this;
    const { shifts } = state;
    const relief = this.setRange(block.link[position], position);
    const least = this.least[position];
    const width = this.most[position] - least + 1;
    const stepCost = this.stepCost[position];

    // With the link's cost folded in as a slope, the best choice is a sliding minimum, found by doubling its reach.
    const row = position * shifts;
    let length = shifts + width - 1;
    for (let k = 0, shift = (least + shifts) % shifts; k < length; k++) {
      window[k] = table[row + shift] + stepCost * k;
      if (++shift === shifts) shift = 0;
    }
    for (let reach = 1; reach < width;) {
      const gap = Math.min(reach, width - reach);
      length -= gap;
      for (let k = 0; k < length; k++) if (window[k + gap] < window[k]) window[k] = window[k + gap];
      reach += gap;
    }
    const parentRow = block.parent[position] * shifts;
    for (let k = 0; k < shifts; k++) table[parentRow + k] += window[k] + stepCost * (least - k) - relief;
  }

  /** Notes the relative shifts that satisfy a link. Returns the penalty that this saves, if it is violated now. */
  private setRange(end: number, position: number): number {
    const { pesp, step, time, penalty } = this.state;
    const activity = end >> 1;
    const slack = slackAt(pesp, time, activity);
    const shorter = Math.floor(slack / step);
    const longer = Math.floor((pesp.span[activity] - slack) / step);
    // A coarse step may skip the whole span of a violated link, which then stays as it is.
    const reachable = longer >= -shorter;
    this.least[position] = !reachable ? 0 : end & 1 ? -shorter : -longer;
    this.most[position] = !reachable ? 0 : end & 1 ? longer : shorter;
    this.stepCost[position] = (end & 1 ? step : -step) * pesp.weight[activity];
    return reachable && longer < 0 ? penalty[activity] : 0;
  }

  private follow(block: Block, position: number): void {
    const { table, chosen } = this;
    const { shifts } = this.state;
    const stepCost = this.stepCost[position];
    let lowest = Infinity;
    let shift = (chosen[block.parent[position]] + this.least[position] + shifts) % shifts;
    for (let relative = this.least[position]; relative <= this.most[position]; relative++) {
      const cost = table[position * shifts + shift] + stepCost * relative;
      if (cost < lowest) {
        lowest = cost;
        chosen[position] = shift;
      }
      if (++shift === shifts) shift = 0;
    }
  }

  private chordCost({ chords }: Block): number {
    let cost = 0;
    for (let k = 0; k < chords.length; k++) cost += this.state.costOf(chords[k]);
    return cost;
  }
}
