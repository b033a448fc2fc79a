import { slackAt } from "../pesp";
import type { SearchState } from "./search-state";

/**
 * Sums what activities cost as a function of the shift of one of their ends. Each is a sawtooth, so a common slope and
 * a list of jumps hold the sum in O(1) per activity.
 */
export class ShiftCosts {
  /** jump[k] is the cost at shift k minus that at k - 1, apart from the slope. Entries past the last shift are unused. */
  private readonly jump: Float64Array;
  private slope = 0;

  constructor(private readonly state: SearchState) {
    this.jump = new Float64Array(state.pesp.period + 1);
  }

  add(end: number): void {
    const { jump, state } = this;
    const { pesp, step } = state;
    const { period } = pesp;
    const activity = end >> 1;
    const slack = slackAt(pesp, state.time, activity);
    const span = pesp.span[activity];
    // A later head lengthens the activity until its slack wraps to 0, and a later tail shortens it until it wraps to T - 1.
    const rising = end & 1;
    const weight = rising ? pesp.weight[activity] : -pesp.weight[activity];
    const wrap = rising ? period - slack : slack + 1;
    this.slope += weight;
    jump[this.firstShiftFrom(wrap, step)] -= weight * period;
    if (span === period - 1) return;

    // The violating shifts are one cyclic interval, which ends or begins at the wrap.
    const penalty = state.penalty[activity];
    const violating = period - 1 - span;
    const begin = rising ? wrap - violating : wrap;
    const finish = begin + violating;
    jump[this.firstShiftFrom(begin > 0 ? begin : begin + period, step)] += penalty;
    jump[this.firstShiftFrom(finish > period ? finish - period : finish, step)] -= penalty;
  }

  /** Adds the change in cost for each shift to `cost`, from index `first` on, and starts afresh. */
  flushInto(cost: Float64Array, first: number): void {
    const { jump } = this;
    const { shifts, step } = this.state;
    const slope = this.slope * step;
    let change = 0;
    for (let shift = 1; shift < shifts; shift++) {
      change += slope + jump[shift];
      jump[shift] = 0;
      cost[first + shift] += change;
    }
    jump[shifts] = 0;
    this.slope = 0;
  }

  private firstShiftFrom(time: number, step: number): number {
    return step === 1 ? time : Math.ceil(time / step);
  }
}
