import type { Timetable } from "../../core/model/ean";
import type { Random } from "../../core/random";
import { type Pesp, slackAt } from "../pesp";

/** What all moves of one chain work on. */
export class SearchState {
  /** What violating each activity costs. */
  readonly penalty: Float64Array;
  /** Moves shift events by multiples of `step`, which divides the period into `shifts` parts. */
  step = 1;
  shifts: number;
  /** 0 takes the best shift. */
  temperature = 0;
  private readonly odds: Float64Array;

  constructor(
    readonly pesp: Pesp,
    readonly time: Timetable,
    readonly random: Random,
  ) {
    this.penalty = new Float64Array(pesp.tail.length);
    this.shifts = pesp.period;
    this.odds = new Float64Array(pesp.period);
  }

  useStep(step: number): void {
    this.step = step;
    this.shifts = this.pesp.period / step;
  }

  costOf(activity: number): number {
    const slack = slackAt(this.pesp, this.time, activity);
    return this.pesp.weight[activity] * slack + (slack > this.pesp.span[activity] ? this.penalty[activity] : 0);
  }

  /** @param shift in [0, shifts] */
  shiftEvent(event: number, shift: number): void {
    const time = this.time[event] + shift * this.step;
    this.time[event] = time >= this.pesp.period ? time - this.pesp.period : time;
  }

  /** Draws a shift with Boltzmann weights from the first `shifts` entries of `cost`. */
  drawShift(cost: Float64Array): number {
    const { shifts, temperature, odds } = this;
    let best = 0;
    for (let shift = 1; shift < shifts; shift++) if (cost[shift] < cost[best]) best = shift;
    if (temperature === 0) return best;
    let total = 0;
    for (let shift = 0; shift < shifts; shift++) {
      const excess = (cost[shift] - cost[best]) / temperature;
      if (excess < 16) total += Math.exp(-excess);
      odds[shift] = total;
    }
    const draw = this.random.uniform() * total;
    let shift = 0;
    while (odds[shift] <= draw) shift++;
    return shift;
  }
}
