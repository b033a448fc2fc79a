import { mod } from "../../core/arithmetic";
import type { Timetable } from "../../core/model/ean";
import type { Random } from "../../core/random";
import { activitiesOf, incidentActivities, type Pesp, slackAt, weightedSlack } from "../pesp";
import { minimumCostTension } from "../tension";

/** Delays one side of a cut. */
export interface Shift {
  readonly events: ArrayLike<number>;
  readonly delay: number;
  /** Of the weighted slack. */
  readonly change: number;
  /** An activity of the cut that comes to lie at one of its bounds. */
  readonly tightened: number;
}

/** Smaller gains are rounding errors of fractional weights. */
const LEAST_GAIN = 1e-6;

export function improves(shift: Shift | undefined): shift is Shift {
  return shift !== undefined && shift.change < -LEAST_GAIN;
}

const NONE = -1;

/** A feasible timetable that changes by shifts along cuts, and the best one that it has been. */
export class CutShifter {
  readonly incident: number[][];
  readonly time: Timetable;
  readonly slack: Int32Array;
  cost = 0;
  readonly best: Timetable;
  bestCost = Infinity;
  private readonly isInside: Uint8Array;
  /** By delay: the jump in cost, the change in the number of violated activities, and an activity that gets tight. */
  private readonly jump: Float64Array;
  private readonly violations: Int32Array;
  private readonly tight: Int32Array;
  /** The delays at which these three hold anything, so that pricing does not take longer with a longer period. */
  private readonly breakpoints: Int32Array;
  private readonly isBreakpoint: Uint8Array;
  private breakpointCount = 0;

  constructor(
    readonly pesp: Pesp,
    start: Timetable,
  ) {
    const { period, eventCount } = pesp;
    this.incident = incidentActivities(pesp);
    [this.time, this.best] = [new Int32Array(eventCount), new Int32Array(eventCount)];
    this.slack = new Int32Array(pesp.tail.length);
    this.isInside = new Uint8Array(eventCount);
    this.jump = new Float64Array(period);
    [this.violations, this.breakpoints] = [new Int32Array(period), new Int32Array(period)];
    this.tight = new Int32Array(period).fill(NONE);
    this.isBreakpoint = new Uint8Array(period);
    this.moveTo(start);
  }

  moveTo(timetable: Timetable): void {
    this.time.set(timetable);
    this.slack.forEach((_, activity) => (this.slack[activity] = slackAt(this.pesp, this.time, activity)));
    this.setCost(weightedSlack(this.pesp, this.time));
  }

  /** Moves to the best timetable with the present modulo parameters, which is a spanning tree structure. */
  optimiseWithFixedOffsets(): void {
    const { pesp, slack } = this;
    const room = activitiesOf(pesp).map((each, k) => ({ ...each, lower: -slack[k], upper: pesp.span[k] - slack[k] }));
    const delay = minimumCostTension(pesp.eventCount, room);
    this.moveTo(this.time.map((time, event) => mod(time + delay[event], pesp.period)));
  }

  apply({ events, delay, change }: Shift): void {
    const { pesp, time } = this;
    const moved = Array.from(events);
    for (const event of moved) time[event] = (time[event] + delay) % pesp.period;
    for (const event of moved) {
      for (const activity of this.incident[event]) this.slack[activity] = slackAt(pesp, time, activity);
    }
    this.setCost(this.cost + change);
  }

  /** Undefined if the events cannot move. */
  bestShift(events: ArrayLike<number>): Shift | undefined {
    let best: Shift | undefined;
    this.price(events, (delay, change, tightened) => {
      if (!best || change < best.change) best = { events, delay, change, tightened };
    });
    return best;
  }

  randomShift(events: ArrayLike<number>, random: Random): Shift | undefined {
    let drawn: Shift | undefined;
    let seen = 0;
    this.price(events, (delay, change, tightened) => {
      if (random.below(++seen) === 0) drawn = { events, delay, change, tightened };
    });
    return drawn;
  }

  /** Visits the feasible delays that make an activity tight. The cost is linear between them, so the best is among them. */
  private price(events: ArrayLike<number>, visit: (delay: number, change: number, tightened: number) => void): void {
    const { jump, violations, tight } = this;
    const slope = this.collectBreakpoints(events);
    let [jumped, violated] = [0, 0];
    for (const delay of this.breakpoints.subarray(0, this.breakpointCount).sort()) {
      jumped += jump[delay];
      violated += violations[delay];
      if (delay > 0 && violated === 0 && tight[delay] !== NONE) visit(delay, slope * delay + jumped, tight[delay]);
      jump[delay] = violations[delay] = this.isBreakpoint[delay] = 0;
      tight[delay] = NONE;
    }
    this.breakpointCount = 0;
  }

  /** Each activity of the cut costs a sawtooth in the delay. Returns the sum of their slopes. */
  private collectBreakpoints(events: ArrayLike<number>): number {
    const { period, tail, head, span, weight } = this.pesp;
    const { isInside } = this;
    let slope = 0;
    for (let k = 0; k < events.length; k++) isInside[events[k]] = 1;
    for (let k = 0; k < events.length; k++) {
      for (const activity of this.incident[events[k]]) {
        const isEntering = isInside[head[activity]];
        if (isEntering === isInside[tail[activity]]) continue;
        const slack = this.slack[activity];
        // The activity is feasible up to the delay `last`, and again from `again` on, where its slack has wrapped.
        const last = isEntering ? span[activity] - slack : slack;
        const again = last + period - span[activity];
        const signed = isEntering ? weight[activity] : -weight[activity];
        slope += signed;
        this.tight[this.breakpoint(last)] = activity;
        if (last + 1 < period) this.violations[this.breakpoint(last + 1)]++;
        if (again >= period) continue;
        this.tight[this.breakpoint(again)] = activity;
        this.violations[again]--;
        this.jump[again] -= signed * period;
      }
    }
    for (let k = 0; k < events.length; k++) isInside[events[k]] = 0;
    return slope;
  }

  private breakpoint(delay: number): number {
    if (!this.isBreakpoint[delay]) this.breakpoints[this.breakpointCount++] = delay;
    this.isBreakpoint[delay] = 1;
    return delay;
  }

  private setCost(cost: number): void {
    this.cost = cost;
    if (cost >= this.bestCost - LEAST_GAIN) return;
    this.bestCost = cost;
    this.best.set(this.time);
  }
}
